"""The user's ledger and the public model at one moment, which is all that advice rests on."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import Self

from emptor.discovery.similar import SimilarShops
from emptor.service.advice import curated_lists
from emptor.service.advice.own_remarks import OwnRemarks
from emptor.service.advice.public_model import PublicModel
from emptor.service.age.checks import AgeChecks
from emptor.shops.early_warning import EarlyWarning
from emptor.shops.early_warning.cheats import Cheats
from emptor.store import purchases, shop_records
from emptor.store.doubts import Doubts
from emptor.store.home import Home
from emptor.trust.advisor import Advisor
from emptor.trust.curated.matching import Matching
from emptor.trust.records import Outcome


@dataclass(frozen=True)
class Snapshot:
    home: Home
    model: PublicModel
    advisor: Advisor
    ages: AgeChecks
    main_keys: dict[str, str]
    """For each merged address, the shop that it was merged into."""
    awaited: frozenset[str]
    """The shops with a pending purchase."""

    @classmethod
    def take(cls, home: Home, model: PublicModel, ages: AgeChecks) -> Self:
        main_keys = dict(shop_records.merges.every(home))
        outcomes = [
            Outcome(main_keys.get(shop, shop), outcome == "good", at) for shop, outcome, at in purchases.counted(home)
        ]
        dismissed = shop_records.dismissals.every(home)
        advisor = Advisor(model.network, outcomes, model.endorsed(home), dismissed=dismissed)
        awaited = frozenset(main_keys.get(shop, shop) for shop in purchases.awaited_shops(home))
        return cls(home, model, advisor, ages, main_keys, awaited)

    @cached_property
    def aliases(self) -> dict[str, list[str]]:
        """For each shop that has any, the addresses that were merged into it."""
        aliases = defaultdict(list)
        for alias, shop in self.main_keys.items():
            aliases[shop].append(alias)
        return dict(aliases)

    def main_key(self, key: str) -> str:
        return self.main_keys.get(key, key)

    def keys(self, shop: str) -> list[str]:
        """List every address of a shop, given its main one."""
        return [shop, *self.aliases.get(shop, ())]

    def cheated(self) -> list[str]:
        """List every address of the shops where the user's latest counted purchase was bad."""
        experiences = self.advisor.experiences
        return sorted(key for shop in experiences if experiences[shop].trust == 0 for key in self.keys(shop))

    @cached_property
    def own_remarks(self) -> OwnRemarks:
        return OwnRemarks.read(self.home)

    @cached_property
    def early_warning(self) -> EarlyWarning:
        """The judge of names and pages. It also guards the names of the shops that have served the user well."""
        experiences = self.advisor.experiences
        own = [key for shop in experiences if experiences[shop].served_well for key in self.keys(shop)]
        return EarlyWarning(self.model.early_warning, own)

    @cached_property
    def cheat_names(self) -> Cheats:
        """The names of the shops that cheated the user, until three good purchases there have followed."""
        experiences = self.advisor.experiences
        return Cheats(key for shop in experiences if not experiences[shop].served_well for key in self.keys(shop))

    @cached_property
    def doubts(self) -> Doubts:
        return Doubts(self.home)

    @cached_property
    def curated(self) -> Matching:
        return curated_lists.matching(self.home, self.model.curated, self.advisor.experiences, self.main_keys)

    @cached_property
    def similar(self) -> SimilarShops:
        return SimilarShops(self.advisor, self.curated, self.model.directory)
