"""Signed feeds: the paper's certificates as one JSON file. docs/feed-format.md is the specification."""

import base64
import hashlib
import json
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from emptor.errors import InvalidInputError
from emptor.feeds import addresses, limits
from emptor.feeds.entries import Entries, Row, tidy
from emptor.feeds.reading import Reading

FORMAT = "emptor-feed/1"
_LARGEST_INTEGER = 2**53 - 1
_YEAR_3000 = 32_503_680_000

_Strength = Annotated[int, Field(ge=1, le=100)]


class _Part(BaseModel):
    """Unknown fields are covered by the signature and otherwise ignored, so that the format can grow."""

    model_config = ConfigDict(frozen=True, strict=True, defer_build=True)


class Statement(_Part):
    shop: str = Field(max_length=limits.LINE_LENGTH)
    strength: _Strength
    note: str = ""


class Endorsed(_Part):
    fingerprint: str = Field(pattern=r"^[0-9a-f]{4}(-[0-9a-f]{4}){7}$")
    strength: _Strength
    name: str = ""
    address: str = Field("", max_length=limits.LINE_LENGTH)


class Content(_Part):
    name: str
    recommendations: list[Statement] = Field([], max_length=limits.FEED_SHOPS)
    warnings: list[Statement] = Field([], max_length=limits.FEED_SHOPS)
    endorsements: list[Endorsed] = Field([], max_length=limits.FEED_ENDORSEMENTS)


class _Feed(Content):
    format: Literal["emptor-feed/1"]
    version: int = Field(ge=1, le=_LARGEST_INTEGER)
    published: int = Field(ge=1, le=_YEAR_3000)


def fingerprint(public_key: bytes) -> str:
    return hashlib.sha256(public_key).digest()[:16].hex("-", 2)


def public_key_of(private_key: bytes) -> bytes:
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

    return Ed25519PrivateKey.from_private_bytes(private_key).public_key().public_bytes_raw()


def write(content: Content, private_key: bytes, *, version: int, published: int) -> bytes:
    """The file is plain ASCII, so that no mail program or editor can change what is signed by recoding it."""
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

    key = base64.b64encode(public_key_of(private_key)).decode()
    document = {"format": FORMAT, "key": key, "version": version, "published": published, **content.model_dump()}
    signature = Ed25519PrivateKey.from_private_bytes(private_key).sign(_canonical(document))
    data = (json.dumps(document | {"signature": base64.b64encode(signature).decode()}, indent=2) + "\n").encode()
    _check_size(len(data))
    return data


def read(text: str) -> Reading:
    _check_size(len(text))
    document = _document(text)
    key = _verified_key(document)
    try:
        feed = _Feed.model_validate(document)
    except ValidationError as error:
        problem = error.errors()[0]
        place = ".".join(map(str, problem["loc"]))
        raise InvalidInputError(f"The feed is signed but malformed at {place}: {problem['msg']}.") from None
    entries = Entries()
    for sign, statements in ((1, feed.recommendations), (-1, feed.warnings)):
        for statement in statements:
            entries.add(statement.shop, Row(sign * statement.strength / 100, None, tidy(statement.note)))
    return Reading(
        "signed feed",
        entries,
        ("signed",),
        "signed",
        title=tidy(feed.name, limits.NAME_LENGTH),
        at=feed.published,
        key=fingerprint(key),
        version=feed.version,
        endorsements=[(one.fingerprint, one.strength / 100) for one in feed.endorsements],
        leads={one.fingerprint: _lead(one) for one in feed.endorsements},
    )


def _lead(endorsed: Endorsed) -> dict[str, str]:
    usable = endorsed.address.isprintable() and addresses.host(endorsed.address)
    return {
        "name": tidy(endorsed.name, limits.NAME_LENGTH),
        "address": addresses.shown(endorsed.address) if usable else "",
    }


def _check_size(size: int) -> None:
    if size > limits.FEED_BYTES:
        raise InvalidInputError(f"The feed is larger than the limit of {limits.FEED_BYTES // limits.MEGABYTE} MB.")


def _document(text: str) -> dict[str, Any]:
    try:
        document: dict[str, Any] = json.loads(text, object_pairs_hook=_without_repeats)
    except (ValueError, RecursionError) as error:
        raise InvalidInputError(f"It starts like a signed feed, but is cut off or damaged ({error}).") from None
    stated = str(document.get("format"))
    if stated.startswith("emptor-feed/") and stated != FORMAT:
        raise InvalidInputError("The feed is in a newer format. Update Emptor to read it.")
    if stated != FORMAT:
        raise InvalidInputError("It is JSON, but not an Emptor feed.")
    return document


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Refuse a repeated field, with which a person who reads the file could see something that was not signed."""
    if len(members := dict(pairs)) < len(pairs):
        raise ValueError("a field is given twice")
    return members


def _verified_key(document: dict[str, Any]) -> bytes:
    from cryptography.exceptions import InvalidSignature
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey

    try:
        key, signature = (base64.b64decode(document[name], validate=True) for name in ("key", "signature"))
        signed = _canonical({name: value for name, value in document.items() if name != "signature"})
        Ed25519PublicKey.from_public_bytes(key).verify(signature, signed)
    except (InvalidSignature, KeyError, TypeError, ValueError, RecursionError):
        raise InvalidInputError(
            "The feed's signature is missing or wrong: the file was changed after it was signed. Ask for a new copy."
        ) from None
    return key


def _canonical(document: dict[str, Any]) -> bytes:
    """Serialise by RFC 8785, for documents whose numbers are integers and whose field names are ASCII."""
    return json.dumps(document, sort_keys=True, separators=(",", ":"), ensure_ascii=False).encode()
