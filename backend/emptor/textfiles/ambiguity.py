"""The error for a column that can be read in two ways."""

from emptor.errors import InvalidInputError


class AmbiguousError(InvalidInputError):
    """A column can be read in two ways, and only the user knows which is right. `example` is a cell to show."""

    def __init__(self, message: str, example: str) -> None:
        super().__init__(message)
        self.example = example
