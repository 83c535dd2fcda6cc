"""Everything that early warning learns from the user's lists, as plain arrays. Runs in the worker."""

import heapq
import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from emptor.shops import starter
from emptor.shops.early_warning import dictionary, most_imitated, name_model, targets
from emptor.shops.early_warning.names import Name, fingerprint, label_of, latinised, spelled
from emptor.shops.early_warning.reach import Rank
from emptor.shops.hosts import host_of, registrable_domain

Arrays = dict[str, NDArray[Any]]

FORMAT = 1
"""Raised whenever `fit` gives other arrays, so that a stored model is fitted again."""
MOST_NAMES = 50_000
"""Longer lists are sampled, which bounds time and memory."""
FEWEST_NAMES = 500
"""With fewer warned or honest names there is nothing to learn, and the name model stays silent."""
FALSE_ALARMS = 0.005
"""The share of held-out honest names that may pass the threshold, among the bundled and among the listed ones."""
FALSE_ALARMS_PER_ENDING = 0.01
"""The same under each ending with `ENOUGH` honest names, so that no one country bears all the false alarms."""
FALSE_ALARMS_IF_THROWAWAY = 0.1
"""The share of honest names that would be flagged if they all moved to a throwaway ending."""
ENOUGH = 100
FAMOUS_COUNTRIES = 3
"""A brand is famous if it trades in this many countries, or worldwide, or under several domains."""
THROWAWAY_ODDS = 20
"""An ending is throwaway if it is no country's and is this many times more usual in warnings than in honest names."""
USUAL_THROWAWAY = ("cfd", "click", "online", "sbs", "shop", "site", "store", "top", "vip", "xyz")
"""The endings that are used until there are lists to learn from: the commonest in the default lists."""


def fit(
    warned: Sequence[str],
    established: Sequence[str],
    *,
    brands: Sequence[starter.Brand] | None = None,
    organisations: Sequence[str] | None = None,
) -> Arrays:
    """Learn from the names that the lists warn of and those that they know, and from the bundled ones by default."""
    brands = starter.read() if brands is None else brands
    organisations = starter.organisations() if organisations is None else organisations
    bundled = {*(brand.shop for brand in brands), *organisations, *most_imitated.DOMAINS}
    known = bundled.union(established)
    honest = _domains(bundled) | _domains(known - bundled)
    fakes = _domains(set(warned) - known)
    labels = sorted({name.label for name in honest.values()})
    return {
        "known": np.unique(np.fromiter(map(fingerprint, _spellings(known, brands)), np.uint32)),
        "dictionary": dictionary.letters_of(labels),
        "brands": targets.pack(_brands(brands)),
        "throwaway": np.array(_throwaway_endings(fakes.values(), honest.values()), np.str_),
        **_name_model(sorted({name.label for name in fakes.values()}.difference(labels)), honest, bundled),
    }


def _domains(names: Collection[str]) -> dict[str, Name]:
    """A stable sample of the names that are whole ASCII domains: a subdomain is not a name that somebody bought."""
    sample = heapq.nsmallest(MOST_NAMES, names, key=fingerprint) if len(names) > MOST_NAMES else names
    return {
        shop: name
        for shop in sorted(sample)
        if (name := Name.of(shop)).ending and not shop.startswith("xn--") and registrable_domain(shop) == shop
    }


def _spellings(shops: Iterable[str], brands: Iterable[starter.Brand]) -> Iterable[str]:
    """Each shop and its label, and the label of each brand that is rightly spelled with accents, such as Hermès."""
    for shop in shops:
        yield shop
        yield label_of(shop)
    for brand in brands:
        if not brand.name.isascii() and (host := host_of(f"{brand.name.replace(' ', '')}.com")):
            yield label_of(host)


def _brands(brands: Sequence[starter.Brand]) -> Iterator[targets.Entry]:
    """Each brand under its domain's label and under its name, as in "Tommy Hilfiger" at tommy.com."""
    domains = Counter(label_of(brand.shop) for brand in brands)
    ranks = dict.fromkeys(map(label_of, most_imitated.COINED), Rank.IMITATED)
    ranks |= dict.fromkeys(map(label_of, most_imitated.WORDS), Rank.IMITATED_WORD)
    for brand in [*(starter.Brand(shop, label_of(shop), (), ()) for shop in most_imitated.DOMAINS), *brands]:
        label = label_of(brand.shop)
        is_famous = domains[label] > 1 or not 0 < len(brand.countries) < FAMOUS_COUNTRIES
        rank = ranks.get(label, Rank.FAMOUS if is_famous else Rank.OTHER)
        domain, name = (re.sub(r"\W", "", latinised(text)) for text in (spelled(label), brand.name.lower()))
        yield domain, rank, brand.shop
        if name not in domains and (name in domain or domain in name):
            yield name, max(rank, Rank.FAMOUS), brand.shop
        if rank is Rank.IMITATED and domain.startswith("the"):
            yield domain.removeprefix("the"), Rank.IMITATED_WORD, brand.shop


def _throwaway_endings(fakes: Collection[Name], honest: Collection[Name]) -> list[str]:
    if len(fakes) < FEWEST_NAMES:
        return list(USUAL_THROWAWAY)
    warned, fine = Counter(name.ending for name in fakes), Counter(name.ending for name in honest)
    return sorted(
        ending
        for ending, count in warned.items()
        if len(ending.rpartition(".")[2]) > 2 and count / len(fakes) > THROWAWAY_ODDS * (fine[ending] + 1) / len(honest)
    )


def _name_model(fakes: Sequence[str], honest: dict[str, Name], bundled: Collection[str]) -> Arrays:
    weights, thresholds = np.zeros(0, np.float32), {}
    if min(len(fakes), len(honest)) >= FEWEST_NAMES:
        weights, scores = name_model.train(fakes, [name.label for name in honest.values()])
        thresholds = _thresholds(scores, honest, bundled)
    return {
        "weights": weights,
        "threshold_names": np.array(list(thresholds), np.str_),
        "thresholds": np.array(list(thresholds.values()), np.float64),
    }


def _thresholds(scores: NDArray[np.float64], honest: dict[str, Name], bundled: Collection[str]) -> dict[str, float]:
    """By ending with its dot, and for "ordinary" and "throwaway" endings."""
    by_origin, by_ending = defaultdict(list), defaultdict(list)
    for (shop, name), score in zip(honest.items(), scores.tolist(), strict=True):
        by_origin[shop in bundled].append(score)
        by_ending[f".{name.ending}"].append(score)
    ordinary = max(np.quantile(group, 1 - FALSE_ALARMS) for group in by_origin.values() if len(group) >= ENOUGH)
    own = {
        ending: max(ordinary, np.quantile(group, 1 - FALSE_ALARMS_PER_ENDING))
        for ending, group in by_ending.items()
        if len(group) >= ENOUGH
    }
    return {"ordinary": ordinary, "throwaway": np.quantile(scores, 1 - FALSE_ALARMS_IF_THROWAWAY), **own}
