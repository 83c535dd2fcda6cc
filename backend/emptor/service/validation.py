"""Checks input once, at the edge, and names the field that is wrong."""

from collections.abc import Mapping
from typing import TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError

from emptor.errors import InvalidInputError


class Input(BaseModel):
    """Unknown fields are refused: a misspelt one would otherwise be lost without a word."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


_Input = TypeVar("_Input", bound=Input)


def parse(model: type[_Input], data: Mapping[str, object] | bytes) -> _Input:
    """Read a mapping, such as a form, or a JSON document."""
    try:
        return model.model_validate_json(data) if isinstance(data, bytes) else model.model_validate(data)
    except ValidationError as error:
        problems = [
            f"{'.'.join(map(str, problem['loc']))[:80] or 'body'}: {problem['msg'].removeprefix('Value error, ')}"
            for problem in error.errors(include_url=False)[:3]
        ]
        raise InvalidInputError("; ".join(problems)) from None
