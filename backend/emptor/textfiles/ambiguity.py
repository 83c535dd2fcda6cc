"""The error for a column that can be read in two ways."""

from emptor.errors import InvalidInputError


class AmbiguousError(InvalidInputError):
    """Only the file's owner knows which reading is right. `example` is a cell to show her."""

    def __init__(self, message: str, example: str) -> None:
        super().__init__(message)
        self.example = example
