"""Putting the demo up: a home full of samples, the real service on it, and the street of sample shops."""

import os
import socket
import threading
import time
from dataclasses import dataclass
from pathlib import Path

from flask import Flask

from emptor.demo import browser, history, https, sources, street
from emptor.service.access import tokens
from emptor.service.advice.refit import refit
from emptor.service.upkeep import service_port
from emptor.store.home import Home
from emptor.web import create_app, server

BANNER = "This is the demo. Its purchases, friends and lists are sample data, and are deleted when it ends."


@dataclass(frozen=True)
class Stage:
    home: Home
    street_port: int
    tour: street.Tour
    browser_arguments: list[str]

    @property
    def tour_url(self) -> str:
        """For any browser on this machine."""
        return f"{service_port.url(self.street_port)}/{self.tour.key}/"

    @property
    def street_tour_url(self) -> str:
        """For a browser that was started with `browser_arguments`."""
        return f"http://{street.TOUR_HOST}/{self.tour.key}/"


def put_up(folder: Path, *, port: int = 0, load_by_hand: bool = False) -> Stage:
    """Give this process over to the demo: it goes offline, leaves the real data folder, and serves until it ends."""
    home = Home(folder / "home")
    os.environ.update(EMPTOR_HOME=str(home.path), EMPTOR_OFFLINE="1")
    service_listener, street_listener = server.listen(port), server.listen(0)
    port = service_listener.getsockname()[1]
    url, now = service_port.url(port), time.time()

    history.add(home, now=now)
    sources.add(home, folder / "sources", now=now)
    refit(home)
    service_port.announce(home, port)

    token = tokens.issue(home, "browser", "The demo's browser", now=now)
    extension = browser.paired_extension(folder / "extension", url, token)
    tour = street.Tour(extension, lambda page: tokens.login_link(home, url, page, now=time.time()), load_by_hand)
    app = create_app(home)
    app.config["BANNER"] = BANNER
    _serve(app, service_listener)
    _serve(street.create_app(tour), street_listener)
    street_port = street_listener.getsockname()[1]
    return Stage(home, street_port, tour, browser.arguments(extension, street_port, https.start(folder)))


def _serve(app: Flask, listener: socket.socket) -> None:
    threading.Thread(target=server.serve, args=[app, listener], daemon=True).start()
