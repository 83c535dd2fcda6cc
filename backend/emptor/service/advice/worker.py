"""Fits the public model and stores it. `refit` runs this in a worker process."""

import sys

from emptor.service import preferences
from emptor.service.advice import public_lists, public_model
from emptor.service.advice.public_ratings import PublicRatings
from emptor.service.version import RESTART
from emptor.shops import early_warning
from emptor.shops.directory import Directory
from emptor.store import models
from emptor.store.home import Home


def fit(home: Home, stamp: str, *, now: float) -> None:
    """Store a model of the current sources under `stamp`, unless another worker has just done so."""
    # A worker outlives a killed service for a moment, and so outlives the lock that the service held.
    with home.lock("worker"):
        if models.stamp(home) != stamp:
            _fit(home, stamp, now=now)


def _fit(home: Home, stamp: str, *, now: float) -> None:
    chosen, ratings = preferences.current(home), PublicRatings.gather(home)
    names = early_warning.fit(ratings.warned, ratings.established)
    network = ratings.network(now=now, threshold=chosen.threshold, penalty=chosen.penalty)
    popularity = public_lists.popularity(home, now=now)
    directory = Directory.of(public_lists.listed_shops(home), popularity)
    model = public_model.PublicModel(network, names, ratings.names_by_source, popularity, directory)
    public_model.save(home, model, stamp=stamp)


if __name__ == "__main__":
    # Version 0.2.0 runs this module as a program, and gets here only if it was updated while it was running.
    sys.exit(RESTART)
