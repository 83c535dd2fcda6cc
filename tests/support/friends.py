"""Other people's installations, which publish signed feeds."""

import time
from contextlib import closing

from emptor.service import sources
from emptor.service.sources import publishing
from emptor.service.sources.registry import slug
from emptor.store.home import Home
from emptor.store.publication import Draft


class Friend:
    """The feed is written to `path`. Whoever endorses it names `address`, which is that path unless it is changed."""

    def __init__(self, folder, name):
        self.name = name
        self.home_path = folder / f"friend-{slug(name)}"
        self.path = folder / f"{slug(name)}.json"
        self.address = str(self.path)
        self.key = None

    def publish(self, shops=(), endorsed=()):
        with closing(Home(self.home_path)) as home:
            for friend in endorsed:
                sources.add(home, friend.address)
            draft = Draft(self.name, dict(shops), {friend.key: publishing.ENDORSEMENT for friend in endorsed})
            publishing.publish_to(home, draft, self.path, now=time.time())
            self.key = publishing.fingerprint(home)
        return self
