"""Fits the public model and stores it. `refit` runs this in a worker process."""

import sys

from emptor.service import preferences
from emptor.service.advice import curated_lists, incidents, public_lists, public_model
from emptor.service.advice.public_ratings import PublicRatings
from emptor.service.advice.warned_hosts import WarnedHosts
from emptor.service.version import RESTART
from emptor.shops import early_warning
from emptor.shops.directory import Directory
from emptor.store import copies
from emptor.store.home import Home
from emptor.trust.curated.lists import ListSpace


def fit(home: Home, stamp: str, copy_stamps: dict[str, str], *, now: float) -> None:
    """Store a model of the current sources, with the stamps of its settings and of the copies that it could read."""
    chosen, ratings = preferences.current(home), PublicRatings.gather(home)
    names = early_warning.fit(ratings.warned, ratings.established)
    network = ratings.network(now=now, threshold=chosen.threshold, penalty=chosen.penalty)
    popularity = public_lists.popularity(home, now=now)
    directory = Directory.of(public_lists.listed_shops(home), popularity)
    read = {source_id: found for source_id, found in copy_stamps.items() if copies.stamp(home, source_id)}
    model = public_model.PublicModel(
        network,
        names,
        ratings.names_by_source,
        popularity,
        directory,
        warned=WarnedHosts.of(network),
        copy_stamps=read,
        curated=ListSpace.fit(curated_lists.gather(home)),
        incidents=incidents.gather(home),
    )
    public_model.save(home, model, stamp=stamp)


if __name__ == "__main__":
    # Version 0.2.0 runs this module as a program, and gets here only if it was updated while it was running.
    sys.exit(RESTART)
