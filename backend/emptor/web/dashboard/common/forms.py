"""Forms that keep what the user typed, and the way back to the page that sent them."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Self
from urllib.parse import quote, urlencode

from flask import redirect, request
from werkzeug import Response

from emptor.errors import ConflictError, InvalidInputError
from emptor.web.login import is_own_page


@dataclass
class Form:
    """The typed values, and a sentence for each wrong field. The error under "" concerns no single field."""

    values: Mapping[str, str] = field(default_factory=dict)
    errors: dict[str, str] = field(default_factory=dict)

    @classmethod
    def posted(cls) -> Self:
        return cls({name: value.replace("\r\n", "\n").strip() for name, value in request.form.items()})

    @classmethod
    def queried(cls) -> Self:
        return cls({name: value.strip() for name, value in request.args.items()})

    @property
    def status(self) -> int:
        return 400 if self.errors else 200

    def text(self, name: str) -> str:
        return self.values.get(name, "")

    @contextmanager
    def catching_errors(self, otherwise: str = "") -> Iterator[None]:
        """Turn a refusal into `errors`. One that does not begin with a field's name goes to the field `otherwise`."""
        try:
            yield
        except (InvalidInputError, ConflictError) as error:
            names = "|".join(map(re.escape, self.values)) or "(?!)"
            general, *parts = re.split(rf"(?:^|; )({names}): ", str(error))
            for name, message in [(otherwise, general), *zip(parts[::2], parts[1::2], strict=True)]:
                if message:
                    self.errors[name] = _sentence(message)


def _sentence(message: str) -> str:
    message = re.sub(r"^(?:(?:Input|String) )?should ", "This should ", message)
    first = message.split(" ", 1)[0]
    return (message[0].upper() + message[1:] if first.isalpha() else message) + ("" if message[-1] in ".?" else ".")


def page_number() -> int:
    return request.args.get("page", 1, int)


def here() -> str:
    """Return the address of the current page. In the answer to a form, that is the page that held the form."""
    return here_with() if request.method == "GET" else came_from()


def here_with(**changes: object) -> str:
    """Return this page's address with other query values. An empty one is left out."""
    query = urlencode({name: value for name, value in (request.args.to_dict() | changes).items() if value})
    return quote(request.path) + (f"?{query}" if query else "")


def came_from(otherwise: str = "/") -> str:
    page = request.values.get("next", "")
    return page if is_own_page(page) else otherwise


def back(otherwise: str = "/") -> Response:
    return redirect(came_from(otherwise), 303)
