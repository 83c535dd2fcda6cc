"""Setting Emptor up: loading the extension, approving its request to pair, and starting at login."""

import shlex
import shutil
import time
from pathlib import Path

from flask import Blueprint, current_app, redirect, render_template, request, url_for
from werkzeug import Response

from emptor.errors import EmptorError, InvalidInputError, NotFoundError
from emptor.service import sources
from emptor.service.access import tokens
from emptor.service.upkeep import autostart, extension_copy, extension_folder, launchers, service_port
from emptor.store import purchases
from emptor.web import state
from emptor.web.dashboard.common import notices, uploads

blueprint = Blueprint("welcome", __name__, url_prefix="/welcome")


@blueprint.get("")
def show() -> str:
    running, how = state.current(), launchers.launcher()
    folder = extension_copy.to_load(running.home)
    return render_template(
        "welcome.html",
        folder=folder,
        flatpak_command=_flatpak_command(folder),
        in_firefox="Firefox/" in request.user_agent.string,
        just_approved=running.pairings.any_approved(now=time.time()),
        is_demo=_is_demo(),
        starts_at_login=autostart.is_on(how, running.home),
        purchases=purchases.count(running.home),
        **_pairing(),
        **_lists(),
    )


@blueprint.get("/pairing")
def pairing() -> str:
    """Render the requests to pair, which the open page fetches again and again."""
    return render_template("parts/pairing.html", **_pairing())


@blueprint.get("/lists")
def lists() -> str:
    """Render the progress of the lists, which the open page fetches again and again."""
    return render_template("parts/lists_loading.html", **_lists())


@blueprint.get("/firefox.zip")
def firefox_zip() -> Response:
    own_id = extension_copy.own_firefox_id(state.current().home) if "to-sign" in request.args else None
    return uploads.download(*extension_folder.packed("firefox", firefox_id=own_id), "application/zip")


@blueprint.post("/<any(approve, deny):decision>")
def decide(decision: str) -> Response:
    approve = decision == "approve"
    try:
        asked = state.current().pairings.decide(request.form.get("code", ""), approve=approve, now=time.time())
    except NotFoundError as error:
        notices.say(str(error), problem=True)
    else:
        notices.say(f"{asked.name} is approved." if approve else f"{asked.name} was turned away.")
    return redirect(url_for(".show"), 303)


@blueprint.post("/autostart")
def switch_autostart() -> Response:
    home, how, switch = state.current().home, launchers.launcher(), request.form.get("switch")
    try:
        if _is_demo() or switch not in ("on", "off"):
            raise InvalidInputError("Starting at login cannot be changed here.")
        if switch == "on":
            autostart.switch_on(how, home, service_port.last_port(home))
            notices.say("Emptor will start at every login. Until the next one, leave it running as it is.")
        else:
            autostart.switch_off(how, home)
            notices.say("Emptor will no longer start at login. It keeps running for now.")
    except EmptorError as error:
        notices.say(str(error).replace("`", ""), problem=True)
    return redirect(url_for(".show"), 303)


def _flatpak_command(folder: Path) -> str | None:
    """Return the command that lets a Flatpak browser read the folder. The file dialog grants that for one login."""
    if not shutil.which("flatpak"):
        return None
    return shlex.join(["flatpak", "override", "--user", f"--filesystem={folder}:ro", "com.brave.Browser"])


def _is_demo() -> bool:
    """Tell whether this is `emptor demo`, whose data folder will be gone by the next login. Only it has a banner."""
    return bool(current_app.config.get("BANNER"))


def _pairing() -> dict[str, object]:
    running = state.current()
    return {
        "requests": running.pairings.waiting(now=time.time()),
        "browsers": tokens.paired_browsers(running.home),
    }


def _lists() -> dict[str, object]:
    return {"loading": sources.loading_state(state.current().home, now=time.time())}
