"""What every format of curated list is read into: links, each with the words around it."""

from dataclasses import dataclass, field
from datetime import date


@dataclass(frozen=True)
class Link:
    address: str
    text: str = ""
    headings: tuple[str, ...] = ()
    """The headings that the link stands under, the outermost first."""
    remark: str = ""
    """The rest of the link's line, table row or record."""
    is_struck_out: bool = False


@dataclass
class Document:
    format: str
    links: list[Link] = field(default_factory=list)
    title: str = ""
    written: date | None = None
    """When the document says that it was last changed."""
    address: str = ""
    """Where the document says that it is published."""
