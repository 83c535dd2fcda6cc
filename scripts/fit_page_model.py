"""Fit the page model, and write its constants into the package.

python -m scripts.fit_page_model front-pages.jsonl.xz      (needs Chromium, and a data folder with the default lists)
"""

import json
import sys
from collections import Counter
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import GroupKFold

from emptor.service.advice.public_ratings import PublicRatings
from emptor.shops import early_warning
from emptor.shops.early_warning import page_model
from emptor.shops.early_warning.page_model import PageModel
from emptor.shops.identity import shop_of
from emptor.store.home import Home
from scripts import front_pages
from scripts.front_pages import FrontPage

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]

FOLDS = 10
FALSE_ALARMS = 0.018
"""For all hints together. The promise is 2%, and the rest is room for other shops than these."""
FALSE_ALARMS_WITHOUT_NAME = 0.01
"""For the page alone, where the name is not judged."""
TEMPLATE_DAMPING = 0.25
"""A fake weighs its template's size to the power of minus this, so that five templates do not decide everything."""
CREDIT = "Fitted on front pages collected by Ning-Ning Wang (thesis, 2025); fakes labelled by Watchlist Internet."


@dataclass(frozen=True)
class Sample:
    names: list[str]
    features: Floats
    """By reading (see `front_pages.read`), page and feature."""
    has_facts: Flags
    """By reading and page. A page without a fact to state gets no hint."""
    fake: Flags
    templates: NDArray[np.int64]
    name_hint: Flags


def warning_without(home: Home, pages: Sequence[FrontPage]) -> early_warning.EarlyWarning:
    """What the lists teach about names once the labelled shops are taken out of them."""
    ratings, labelled = PublicRatings.gather(home), {page.address.shop for page in pages}
    kept = (
        [name for name in names if shop_of(name) not in labelled] for names in (ratings.warned, ratings.established)
    )
    return early_warning.EarlyWarning(early_warning.fit(*kept), ())


def sample_of(pages: Sequence[FrontPage], warning: early_warning.EarlyWarning) -> Sample:
    names = [warning.name_signs(page.address.shop) for page in pages]
    if all(name.score is None for name in names):
        sys.exit("The data folder has too few lists to judge names. Load the default lists, or set EMPTOR_HOME.")
    readings = front_pages.read(pages)
    rows = [[page_model.features(*both) for both in zip(reading, names, strict=True)] for reading in readings]
    return Sample(
        names=list(rows[0][0]),
        features=np.array([[list(row.values()) for row in reading] for reading in rows]),
        has_facts=np.array([[bool(page_model.facts(page)) for page in reading] for reading in readings]),
        fake=np.array([page.fake for page in pages]),
        templates=front_pages.templates(pages),
        name_hint=np.array(
            [not warning.knows(page.address.shop) and bool(warning.hints(page.address)) for page in pages]
        ),
    )


def fitted(sample: Sample, rows: NDArray[np.int64]) -> LogisticRegression:
    fake, templates = sample.fake[rows], sample.templates[rows]
    sizes = Counter(templates[fake].tolist())
    weights = np.where(fake, np.array([max(sizes[one], 1) for one in templates.tolist()]) ** -TEMPLATE_DAMPING, 1)
    weights[fake] *= fake.sum() / weights[fake].sum() / 2
    both = np.vstack(list(sample.features[:, rows]))
    return LogisticRegression(max_iter=1000).fit(both, np.tile(fake, 2), np.tile(weights, 2) / 2)


def held_out_scores(sample: Sample, *, with_name: bool = True) -> Floats:
    """By reading and page, each from a fit that has not seen the page's template."""
    features, scores = sample.features.copy(), np.zeros(sample.has_facts.shape)
    if not with_name:
        features[..., sample.names.index("name")] = page_model.USUAL_NAME
    for used, left in GroupKFold(FOLDS).split(sample.fake, groups=sample.templates):
        model = fitted(sample, used)
        scores[:, left] = features[:, left] @ model.coef_[0] + model.intercept_[0]
    return scores


def threshold(sample: Sample, scores: Floats, false_alarms: float, *, flagged: Flags | None = None) -> float:
    """The lowest that keeps both readings within `false_alarms`, counting those that are `flagged` anyway."""
    scores = np.where(sample.has_facts, scores, -np.inf)
    honest = (scores if flagged is None else np.where(flagged, np.inf, scores))[:, ~sample.fake]
    return float(np.sort(honest)[:, -1 - int(false_alarms * honest.shape[1])].max())


def fit(sample: Sample) -> PageModel:
    model = fitted(sample, np.arange(len(sample.fake)))
    with_name = threshold(sample, held_out_scores(sample), FALSE_ALARMS, flagged=sample.name_hint)
    without = threshold(sample, held_out_scores(sample, with_name=False), FALSE_ALARMS_WITHOUT_NAME)
    weights = dict(zip(sample.names, model.coef_[0].round(3).tolist(), strict=True))
    return PageModel(weights, *(round(limit - float(model.intercept_[0]), 3) for limit in (with_name, without)))


def main(path: Path) -> None:
    pages, left_out = front_pages.load(path)
    with closing(Home.from_environment()) as home:
        warning = warning_without(home, [*pages, *left_out])
    constants = json.dumps({"credit": CREDIT, **vars(fit(sample_of(pages, warning)))}, indent=2)
    page_model.CONSTANTS.write_text(constants + "\n", "utf-8")
    print(constants)


if __name__ == "__main__":
    main(Path(sys.argv[1])) if len(sys.argv) == 2 else sys.exit(__doc__)
