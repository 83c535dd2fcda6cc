"""The public model as the service holds it: the network, early warning, and which source speaks through whom."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from emptor.service.advice import curated_lists
from emptor.service.advice.warned_hosts import WarnedHosts
from emptor.shops import early_warning
from emptor.shops.directory import Directory
from emptor.shops.lookup_table import LookupTable
from emptor.shops.popularity import Popularity, PopularList
from emptor.store import models, sources
from emptor.store.home import Home
from emptor.trust import FOLLOWED
from emptor.trust.arrays import flatten, unflatten
from emptor.trust.curated.lists import ListSpace
from emptor.trust.network import fitted as network
from emptor.trust.network.fitted import Network

FORMAT = f"{network.FORMAT}.{early_warning.FORMAT}.7"
STARTER = "starter"
STARTER_LABEL = "Emptor's starter directory"


@dataclass(frozen=True, eq=False)
class PublicModel:
    network: Network
    early_warning: models.Arrays
    recommenders: Mapping[str, list[str]]
    """The names of the recommenders in each source, by the source's id, and those of the starter under STARTER."""
    popularity: Popularity = field(default_factory=Popularity)
    directory: Directory = field(default_factory=lambda: Directory.of([], Popularity()))
    warned: WarnedHosts = field(kw_only=True)
    copy_stamps: Mapping[str, str] = field(kw_only=True)
    """The stamp of each copy that the model was fitted on, by the source's id."""
    open_files: models.OpenFiles = field(default_factory=models.OpenFiles, kw_only=True)
    curated: ListSpace = field(default_factory=lambda: ListSpace.fit([]))
    incidents: LookupTable = field(default_factory=lambda: LookupTable.of([]))

    def endorsed(self, home: Home) -> dict[str, float]:
        """Return whom the user listens to directly, and how closely."""
        weights = dict.fromkeys(self.recommenders[STARTER], FOLLOWED)
        for source in sources.every(home):
            if source.enabled and source.followed:
                weights.update(dict.fromkeys(self.recommenders.get(source.id, ()), source.endorsement))
        return weights


def save(home: Home, model: PublicModel, *, stamp: str) -> None:
    parts = {"network": model.network.to_arrays(), "names": model.early_warning, "warned": flatten(model.warned)}
    parts["curated"] = {"points": model.curated.points}
    popular = model.popularity.lists
    tables = {"directory": model.directory.table, "incidents": model.incidents}
    tables |= {f"popular-{one.source_id}": one.table for one in popular}
    facts = {
        "format": FORMAT,
        "recommenders": model.recommenders,
        "copy_stamps": model.copy_stamps,
        "curated": curated_lists.as_json(model.curated),
        "popular": [(one.source_id, one.name, one.month, one.seasoned) for one in popular],
    }
    models.save(home, models.StoredModel(parts, facts, tables), stamp=stamp)


def load(home: Home) -> PublicModel | None:
    """None if there is no model that this version can use."""
    if (stored := models.load(home)) is None or stored.facts.get("format") != FORMAT:
        return None
    popular = [
        PopularList(source_id, name, month, seasoned, stored.tables[f"popular-{source_id}"])
        for source_id, name, month, seasoned in stored.facts["popular"]
    ]
    return PublicModel(
        Network.from_arrays(stored.parts["network"]),
        stored.parts["names"],
        stored.facts["recommenders"],
        Popularity(popular),
        Directory(stored.tables["directory"]),
        warned=unflatten(WarnedHosts, stored.parts["warned"]),
        copy_stamps=stored.facts["copy_stamps"],
        open_files=stored.open_files,
        curated=curated_lists.from_json(stored.facts["curated"], stored.parts["curated"]["points"]),
        incidents=stored.tables["incidents"],
    )
