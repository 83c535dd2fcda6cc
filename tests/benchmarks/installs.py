"""Installs a wheel and a git URL outside the checkout, with their real dependencies, and has each do the main job.

    python -m tests.benchmarks.installs [PYTHON...]

The default is python3.11 and python3.14, as far as they are on PATH. The git URL is that of the last commit. It needs
the package registry, and anything broken stops the run.
"""

import shutil
import subprocess
import sys
import tempfile
from contextlib import closing
from pathlib import Path

import httpx

from scripts.check_wheels import PYTHONS
from tests.support import shopper
from tests.support.account import Account
from tests.support.service import Service
from tests.support.sites import Sites

ROOT = Path(__file__).parents[2]
PAGES = ("/", "/welcome", "/shops", "/purchases", "/import", "/sources", "/communities", "/insights", "/settings")


def call(*command):
    done = subprocess.run(list(map(str, command)), cwd=ROOT, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout.strip()


def packages(scratch):
    call(sys.executable, "-m", "build", "--outdir", scratch)
    repository = Path(call("git", "rev-parse", "--path-format=absolute", "--git-common-dir"))
    git_url = f"git+{repository.as_uri()}@{call('git', 'rev-parse', 'HEAD')}"
    return {"wheel": next(scratch.glob("*.whl")), "git URL": git_url}


def do_the_main_job(emptor, folder, sites):
    with Service(folder / "data", [emptor], environment=Account(folder / "account").environment) as service:
        service.run("record", "woolworks.com", "--good")
        shopper.follow_list(service, sites, "fakes.txt", ["sock-bargains.com"])
        verdicts = [service.advise(shop)["verdict"] for shop in ("woolworks.com", "sock-bargains.com", "ikea.com")]
        assert verdicts == ["trusted", "avoid", "known"]
        assert Path(service.run("extension-path").strip(), "manifest.json").exists()
        with httpx.Client(base_url=service.url, follow_redirects=True, trust_env=False, timeout=120) as dashboard:
            dashboard.get(service.login_link())
            assert [page for page in PAGES if dashboard.get(page).is_error] == []
        assert "Warning:" not in service.output(), service.output()


def try_python(python, sources, sites):
    with tempfile.TemporaryDirectory() as scratch:
        call(python, "-m", "venv", "--without-pip", environment := Path(scratch, "environment"))
        pip = [sys.executable, "-m", "pip", "--python", environment / "bin" / "python"]
        for kind, source in sources.items():
            call(*pip, "install", source)
            do_the_main_job(environment / "bin" / "emptor", Path(scratch, kind), sites)
            call(*pip, "uninstall", "--yes", "emptor")
            print(f"{call(python, '--version')}, {kind}: records, adds a list, advises and opens the dashboard.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as built, closing(Sites()) as web:
        to_install = packages(Path(built))
        for name in sys.argv[1:] or [f"python{version}" for version in PYTHONS]:
            if found := shutil.which(name):
                try_python(found, to_install, web)
            else:
                print(f"{name} is not on PATH, so it was not tried.")
