"""A linear model of what fake shops' names look like: scikit-learn fits it, numpy alone applies it.

It reads the name and never the ending. Lists are regional, so a model that read the ending would learn that every
Austrian shop is fake. Each number below was chosen by cross-validation on the lists (docs/early-warning.md).
"""

from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from emptor.shops.early_warning.names import fingerprint

GRAM_LENGTHS = np.array([3, 4, 5, 6])
HASH_BITS = 19
FOLDS = 3
EPOCHS = 5
LEARNING_RATE = 0.03

_MASKS = (np.uint64(1) << (8 * GRAM_LENGTHS).astype(np.uint64)) - np.uint64(1)
_MIXER = np.uint64(0x9E3779B97F4A7C15)  # Fibonacci hashing
_SHIFT = np.uint64(64 - HASH_BITS)
_SHAPE_WEIGHT = 2
_CHUNK = 4096


def features(labels: Sequence[str]) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
    """The hashed character n-grams and shape of ASCII labels, end to end, and how many belong to each label."""
    wanted = [_grams(len(label)) for label in labels]
    columns = _hashed(b"".join(map(_text, labels)), np.concatenate(wanted))
    return columns.astype(np.int32), np.fromiter(map(np.count_nonzero, wanted), np.int32)


def score(weights: NDArray[np.float32], label: str) -> float:
    """Higher is more like a fake shop's name."""
    return float(weights.take(_hashed(_text(label), _grams(len(label)))).sum())


def _text(label: str) -> bytes:
    """A label followed by its shape in three-byte words, so that one sliding window reads both."""
    return b"^%s$" % label.encode() + _shape(label)


@cache
def _grams(length: int) -> NDArray[np.bool_]:
    """For each byte in the text of a label of this length, which of GRAM_LENGTHS start there."""
    left = length + 2 - np.arange(len(_text("x" * length)))
    wanted = left[:, None] >= GRAM_LENGTHS
    wanted[:, 0] |= (left <= 0) & (left % 3 == 0)
    return wanted


def _hashed(text: bytes, wanted: NDArray[np.bool_]) -> NDArray[np.int64]:
    windows = np.ndarray((len(text), 1), "<u8", text + bytes(8), strides=(1, 0))
    hashes: NDArray[np.int64] = ((windows & _MASKS)[wanted] * _MIXER >> _SHIFT).view(np.int64)
    return hashes


def _shape(label: str) -> bytes:
    digits = sum(map(str.isdigit, label))
    return b"L%02dH%02dD%02d" % (min(len(label), 26) // 2, min(label.count("-"), 3), min(digits, 4)) * _SHAPE_WEIGHT


def train(warned: Sequence[str], honest: Sequence[str]) -> tuple[NDArray[np.float32], NDArray[np.float64]]:
    """The mean weights over the folds, and each honest label's score in the fold that left it out."""
    from scipy.sparse import csr_array
    from sklearn.linear_model import SGDClassifier

    labels = [*warned, *honest]
    fake = np.arange(len(labels)) < len(warned)
    folds = np.array([fingerprint(label + "fold") % FOLDS for label in labels])
    chunks = [features(labels[start : start + _CHUNK]) for start in range(0, len(labels), _CHUNK)]
    columns, counts = (np.concatenate(part) for part in zip(*chunks, strict=True))
    del chunks

    mean, held_out = np.zeros(1 << HASH_BITS, np.float32), np.zeros(len(labels))
    for fold in range(FOLDS):
        used = folds != fold
        seen = columns[np.repeat(used, counts)]
        scale = _contrast(seen, np.repeat(fake[used], counts[used]))
        starts = np.concatenate([[0], np.cumsum(counts[used])]).astype(np.int32)
        model = SGDClassifier(
            loss="log_loss",
            alpha=1e-5,
            learning_rate="constant",
            eta0=LEARNING_RATE,
            max_iter=EPOCHS,
            tol=None,
            average=True,
            random_state=0,
        ).fit(csr_array((scale[seen], seen, starts), shape=(len(starts) - 1, 1 << HASH_BITS)), fake[used])
        weights = (model.coef_[0] * scale).astype(np.float32)
        held_out[~used] = np.add.reduceat(weights[columns], np.cumsum(counts) - counts)[~used]
        mean += weights / FOLDS
    return mean, held_out[~fake]


def _contrast(columns: NDArray[np.int32], fake: NDArray[np.bool_]) -> NDArray[np.float32]:
    """A scale for each feature that grows with how much more often one side has it (its naive Bayes ratio)."""
    warned, honest = (np.bincount(columns[side], minlength=1 << HASH_BITS) + 2.0 for side in (fake, ~fake))
    ratio = np.log(warned / warned.sum() / (honest / honest.sum()))
    scale: NDArray[np.float32] = np.sqrt(np.abs(ratio) + 0.1).astype(np.float32)
    return scale
