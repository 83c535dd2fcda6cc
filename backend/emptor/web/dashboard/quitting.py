"""Quitting Emptor from the dashboard, since a service that runs in the background has no window to close."""

from flask import Blueprint, render_template

from emptor.errors import ConflictError
from emptor.service import program
from emptor.service.upkeep import autostart, launchers, process
from emptor.web import state

blueprint = Blueprint("quitting", __name__)

_FAREWELL_SECONDS = 1.5
"""How long the service still runs, so that the last page can load its styles."""


@blueprint.app_template_global()
def can_quit() -> bool:
    """False in the demo, and where another program serves the dashboard."""
    return process.is_this_process(state.current().home)


@blueprint.post("/settings/quit")
def quit_emptor() -> str:
    if not can_quit():
        raise ConflictError("This dashboard cannot quit Emptor. Stop it where you started it.")
    starts_at_login = autostart.is_on(launchers.launcher(), state.current().home)
    process.stop_this_process(after_seconds=_FAREWELL_SECONDS)
    return render_template("quit.html", starts_at_login=starts_at_login, is_application=program.IS_APPLICATION)
