"""Emptor tells a shopper whether to trust the shop in front of her, and why.

The library's names are loaded on first use, so that the command line starts without NumPy.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from emptor.errors import InvalidInputError as InvalidInputError
    from emptor.trust.advice import Advice as Advice
    from emptor.trust.advice import Reason as Reason
    from emptor.trust.advisor import Advisor as Advisor
    from emptor.trust.atlas import communities as communities
    from emptor.trust.atlas import shop_map as shop_map
    from emptor.trust.fragility import fragility as fragility
    from emptor.trust.fragility import reliance as reliance
    from emptor.trust.network import Network as Network
    from emptor.trust.paper import community_trust as community_trust
    from emptor.trust.paper import community_vector as community_vector
    from emptor.trust.paper import completed_ratings as completed_ratings
    from emptor.trust.paper import endorsement_chains as endorsement_chains
    from emptor.trust.paper import personalised_row as personalised_row
    from emptor.trust.paper import similarity as similarity
    from emptor.trust.private import private_trust as private_trust
    from emptor.trust.private import trust_over_time as trust_over_time
    from emptor.trust.records import Endorsement as Endorsement
    from emptor.trust.records import Outcome as Outcome
    from emptor.trust.records import Rating as Rating
    from emptor.trust.records import Recommender as Recommender
    from emptor.trust.scales import to_additive as to_additive
    from emptor.trust.scales import to_bounded as to_bounded
    from emptor.trust.sources import source_trust as source_trust
    from emptor.trust.sources import statements as statements
    from emptor.trust.suggestions import alternatives as alternatives
    from emptor.trust.suggestions import suggestions as suggestions

_EXPORTS = {
    "errors": ("InvalidInputError",),
    "trust.advice": ("Advice", "Reason"),
    "trust.advisor": ("Advisor",),
    "trust.atlas": ("communities", "shop_map"),
    "trust.fragility": ("fragility", "reliance"),
    "trust.network": ("Network",),
    "trust.paper": (
        "community_trust",
        "community_vector",
        "completed_ratings",
        "endorsement_chains",
        "personalised_row",
        "similarity",
    ),
    "trust.private": ("private_trust", "trust_over_time"),
    "trust.records": ("Endorsement", "Outcome", "Rating", "Recommender"),
    "trust.scales": ("to_additive", "to_bounded"),
    "trust.sources": ("source_trust", "statements"),
    "trust.suggestions": ("alternatives", "suggestions"),
}
_MODULES = {name: module for module, names in _EXPORTS.items() for name in names}
__all__ = sorted(_MODULES)


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module 'emptor' has no attribute {name!r}")
    return getattr(import_module(f"emptor.{_MODULES[name]}"), name)
