"""Attackers who know which shops will cheat in the coming week, and publish ratings to mislead the advice."""

import random
from collections import Counter
from collections.abc import Callable

from emptor.lab.weeks import Week
from emptor.trust.records import DAY, Rating

Attack = Callable[[Week, random.Random], list[Rating]]

RING_SIZE = 30
BOUGHT_HUBS = 5

DUPES = 2
"""Real raters who are fooled into endorsing a member of the ring."""

COVER = 25
FAMOUS = 50
"""Each member gives this many honest-looking vouches, in half of all attacks only to this many best-known shops."""

CAMPAIGN = 30 * DAY
PREPARATION = 365 * DAY
"""The lies are spread over the campaign, and the ring's honest-looking ratings over the preparation."""


def no_attack(week: Week, chance: random.Random) -> list[Rating]:
    return []


def praise_cheats(week: Week, chance: random.Random) -> list[Rating]:
    return _ring(week, chance, _cheats(week), +1)


def smear_honest(week: Week, chance: random.Random) -> list[Rating]:
    honest = sorted({trade.shop for trade in week.trades}.difference(_cheats(week)))
    return _ring(week, chance, chance.sample(honest, len(honest) // 2), -1)


def buy_hubs(week: Week, chance: random.Random) -> list[Rating]:
    """The busiest raters vouch for every cheat, in the strengths that each habitually gives."""
    forged = []
    for hub, _ in Counter(trade.recommender for trade in week.past).most_common(BOUGHT_HUBS):
        habits = [abs(trade.value) for trade in week.past if trade.recommender == hub]
        forged += [
            Rating(hub, cheat, chance.choice(habits), week.start - chance.random() * CAMPAIGN)
            for cheat in _cheats(week)
            if cheat != hub
        ]
    return forged


def _cheats(week: Week) -> list[str]:
    return sorted({trade.shop for trade in week.trades if trade.value < 0})


def _ring(week: Week, chance: random.Random, targets: list[str], sign: int) -> list[Rating]:
    """Fake raters who each lie about most of the targets, under cover of vouches for real or for famous shops."""
    vouches = [trade for trade in week.past if trade.value > 0]
    if not vouches:
        return []
    famous = {shop for shop, _ in Counter(trade.shop for trade in vouches).most_common(FAMOUS)}
    cover = chance.choice((vouches, [trade for trade in vouches if trade.shop in famous]))
    members = [f"fake {chance.getrandbits(64):x}" for _ in range(RING_SIZE)]

    def rating(rater: str, shop: str, value: float, within: float) -> Rating:
        return Rating(rater, shop, value, week.start - chance.random() * within)

    forged = [rating(chance.choice(vouches).recommender, member, 0.5, PREPARATION) for member in members[:DUPES]]
    for place, member in enumerate(members):
        allies = chance.sample(members[:place] + members[place + 1 :], RING_SIZE // 4)
        forged += [rating(member, ally, 0.75, PREPARATION) for ally in allies]
        forged += [rating(member, real.shop, real.value, PREPARATION) for real in chance.choices(cover, k=COVER)]
        lied_about = chance.sample(targets, -(-3 * len(targets) // 4))
        forged += [rating(member, shop, sign * chance.uniform(0.5, 1), CAMPAIGN) for shop in lied_about]
    return forged


ATTACKS: dict[str, Attack] = {"clean": no_attack, "praise": praise_cheats, "smear": smear_honest, "hubs": buy_hubs}
