"""The lists and feeds that the user listens to.

No function here refits the model, so that several changes cost one fit: call `settle` after the last of them.
"""

from emptor.service.sources.adding import add, approve
from emptor.service.sources.changing import know_raters, pause, remove, resume, set_weight
from emptor.service.sources.checking import Check, try_addresses
from emptor.service.sources.following import Lead, allow_endorsed, endorsed_allowed, find_lead, leads
from emptor.service.sources.listing import Listed, Loading, age_in_words, describe, listing, loading_state, offered
from emptor.service.sources.loading import Outcome
from emptor.service.sources.refreshing import accept, due, refresh, refresh_due, settle
from emptor.service.sources.registry import find

__all__ = [
    "Check",
    "Lead",
    "Listed",
    "Loading",
    "Outcome",
    "accept",
    "add",
    "age_in_words",
    "allow_endorsed",
    "approve",
    "describe",
    "due",
    "endorsed_allowed",
    "find",
    "find_lead",
    "know_raters",
    "leads",
    "listing",
    "loading_state",
    "offered",
    "pause",
    "refresh",
    "refresh_due",
    "remove",
    "resume",
    "set_weight",
    "settle",
    "try_addresses",
]
