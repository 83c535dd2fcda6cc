import click

from emptor.cli.context import open_home


@click.command()
@click.argument("switch", required=False, type=click.Choice(["on", "off"]))
def command(switch: str | None) -> None:
    """Start Emptor now and at every login, or stop it and leave it off.

    Without on or off, say which it is.
    """
    from emptor.service.upkeep import autostart, launchers, process, service_port

    how, home, now = launchers.launcher(), open_home(), None
    port = service_port.port_to_use(home)
    if switch == "on":
        if process.is_running(home):
            autostart.switch_on(how, home, port)
            now = "Emptor is already running. If that is in a terminal, keep it open until your next login."
        elif autostart.start(how, home, port):
            now = f"Emptor is running at {service_port.url(port)}. `emptor open` shows it."
        else:
            now = "Emptor has not come up yet. `emptor doctor` looks for the cause."
    elif switch == "off" and autostart.stop(how, home):
        now = "Emptor has stopped."
    click.echo(f"Autostart is on: {how.file}" if autostart.is_on(how, home) else "Autostart is off.")
    if other := autostart.other_folder(how, home):
        click.echo(f"It is on for another data folder, {other}.")
    if now:
        click.echo(now)
