"""Reading a shop's ratings out of the arrays, as `Report` values that need no knowledge of them."""

from collections.abc import Collection

import numpy as np

from emptor.trust.evidence import Report
from emptor.trust.network.weighting import Weighting

FADED = 0.25
"""A stranger's rating is called old once only this share of its weight is left, which takes four years."""


def reports_on(
    names: Collection[str], weighting: Weighting, *, dismissed: Collection[str] = (), liars: Collection[str] = ()
) -> list[Report]:
    """List every rating of the shops with these names.

    The warnings of the recommenders in `dismissed` are marked as set aside. The ratings of those in `liars` are
    reversed, which shows what would happen if they were bought.
    """
    standing = weighting.standing
    network, ratings = standing.network, standing.network.fitted.ratings
    entries = ratings.about(names)
    if not len(entries):
        return []
    raters, values = ratings.by_shop.columns[entries], ratings.by_shop.values[entries]
    is_dismissed = network.flags(dismissed)[raters] & (values < 0)
    values = np.where(network.flags(liars)[raters], -np.sign(values), values)
    columns = {
        "source": map(network.recommender, raters.tolist()),
        "value": values.tolist(),
        "weight": weighting.weights(entries, values).tolist(),
        "at": ratings.given_at(entries),
        "note": ratings.notes_of(entries),
        "via": map(standing.go_betweens, raters.tolist()),
        "voice": network.fitted.voices[raters].tolist(),
        "peer_group": network.fitted.peer_groups.homes[raters].tolist(),
        "is_chosen": ((standing.direct[raters] > 0) & ~standing.is_stranger[raters]).tolist(),
        "is_followed": standing.follows[raters].tolist(),
        "is_stranger": standing.is_stranger[raters].tolist(),
        "is_new_account": standing.is_new_account[raters].tolist(),
        "is_faded": (standing.is_stranger[raters] & (weighting.freshness(entries) < FADED)).tolist(),
        "is_dismissed": is_dismissed.tolist(),
    }
    return list(map(Report, *(columns[name] for name in Report._fields)))


def count_middling(names: Collection[str], weighting: Weighting) -> int:
    """Count the raters whom the user listens to and who rated these shops in the very middle of the scale."""
    raters = weighting.standing.network.fitted.ratings.middling_about(names)
    return int(np.count_nonzero(weighting.standing.direct[raters]))
