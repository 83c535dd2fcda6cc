"""Emptor tells a shopper whether to trust a shop, and why.

The library's names are loaded on first use, so that the command line starts without NumPy.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from emptor.discovery.likeness import alternatives as alternatives
    from emptor.discovery.likeness import suggestions as suggestions
    from emptor.discovery.shop_groups import communities as communities
    from emptor.discovery.shop_groups import shop_map as shop_map
    from emptor.errors import InvalidInputError as InvalidInputError
    from emptor.trust.advice import Advice as Advice
    from emptor.trust.advice import Reason as Reason
    from emptor.trust.advisor import Advisor as Advisor
    from emptor.trust.fragility import fragility as fragility
    from emptor.trust.fragility import reliance as reliance
    from emptor.trust.fragility import source_trust as source_trust
    from emptor.trust.network.fitted import Network as Network
    from emptor.trust.network.paper_objects import community_trust as community_trust
    from emptor.trust.network.paper_objects import community_vector as community_vector
    from emptor.trust.network.paper_objects import completed_ratings as completed_ratings
    from emptor.trust.network.paper_objects import endorsement_chains as endorsement_chains
    from emptor.trust.network.paper_objects import personalised_row as personalised_row
    from emptor.trust.network.paper_objects import similarity as similarity
    from emptor.trust.paper.private import private_trust as private_trust
    from emptor.trust.paper.private import trust_over_time as trust_over_time
    from emptor.trust.paper.scales import to_additive as to_additive
    from emptor.trust.paper.scales import to_bounded as to_bounded
    from emptor.trust.records import Endorsement as Endorsement
    from emptor.trust.records import Outcome as Outcome
    from emptor.trust.records import Rating as Rating
    from emptor.trust.records import Recommender as Recommender
    from emptor.trust.statements import statements as statements

__version__ = "0.3.0"

_EXPORTS = {
    "errors": ("InvalidInputError",),
    "trust.advice": ("Advice", "Reason"),
    "trust.advisor": ("Advisor",),
    "discovery.shop_groups": ("communities", "shop_map"),
    "trust.fragility": ("fragility", "reliance", "source_trust"),
    "trust.network.fitted": ("Network",),
    "trust.network.paper_objects": (
        "community_trust",
        "community_vector",
        "completed_ratings",
        "endorsement_chains",
        "personalised_row",
        "similarity",
    ),
    "trust.paper.private": ("private_trust", "trust_over_time"),
    "trust.records": ("Endorsement", "Outcome", "Rating", "Recommender"),
    "trust.paper.scales": ("to_additive", "to_bounded"),
    "trust.statements": ("statements",),
    "discovery.likeness": ("alternatives", "suggestions"),
}
_MODULES = {name: module for module, names in _EXPORTS.items() for name in names}
__all__ = sorted(_MODULES)


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module 'emptor' has no attribute {name!r}")
    return getattr(import_module(f"emptor.{_MODULES[name]}"), name)
