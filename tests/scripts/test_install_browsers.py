import pytest

from scripts import install_browsers
from scripts.install_browsers import CHROMIUM, FIREFOX

APT = ["apt-get update", "apt-get firefox-esr"]


@pytest.fixture
def machine(monkeypatch):
    """A machine with apt-get and no browser. The command that `works` names gives it one."""

    class Machine:
        works, browser, ran = None, None, ()

        def run(self, command):
            self.ran = [*self.ran, f"{'playwright' if 'playwright' in command else command[0]} {command[-1]}"]
            if self.ran[-1] == self.works:
                self.browser = "/installed"
            return self.ran[-1] == self.works

    fake = Machine()
    for browser in (CHROMIUM, FIREFOX):
        monkeypatch.delenv(browser.variable, raising=False)
    monkeypatch.setattr(install_browsers, "_run", fake.run)
    monkeypatch.setattr(install_browsers, "_as_root", list)
    monkeypatch.setattr(install_browsers, "find", lambda _: fake.browser)
    monkeypatch.setattr(install_browsers.shutil, "which", lambda name: name == "apt-get")
    return fake


def test_a_browser_that_is_there_is_left_alone(machine):
    machine.browser = "/present"
    assert (install_browsers.install(FIREFOX), machine.ran) == ("/present", ())


@pytest.mark.parametrize("steps", [APT, [*APT, "apt-get firefox", "playwright firefox"]])
def test_the_systems_package_comes_before_the_download(machine, steps):
    machine.works = steps[-1]
    assert (install_browsers.install(FIREFOX), machine.ran) == ("/installed", steps)


def test_with_no_way_to_get_one_it_says_what_to_do(machine):
    with pytest.raises(SystemExit, match=r"Could not find or install chromium.*EMPTOR_TEST_CHROMIUM"):
        install_browsers.main()
