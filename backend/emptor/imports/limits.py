"""How large a file may be. PayPal's largest download, 50,000 rows, is about 25 MB."""

from emptor.errors import InvalidInputError

FILE_BYTES = 64 * 2**20
ROWS = 200_000
COLUMNS = 500
CELLS = 5_000_000
LINES = 2_500_000
"""OFX, CAMT and QIF take a line for each field of a payment."""
ZIP_MEMBERS = 10_000
MEMORY_BYTES = 2**30
PROCESSOR_SECONDS = 60
"""What the worker that unpacks a file may use. They stop what the counts above cannot foresee."""


def check_size(size: int, what: str = "The file") -> None:
    if size > FILE_BYTES:
        raise InvalidInputError(
            f"{what} is larger than {FILE_BYTES // 2**20} MB. "
            "Import the order history alone, or a shorter period at a time."
        )


def check_lines(data: bytes) -> None:
    if max(data.count(b"\n"), data.count(b"\r")) > LINES:
        raise InvalidInputError(f"The file has more than {LINES:,} lines. Import a shorter period at a time.")


def check_json(text: str) -> None:
    """Count a JSON text's values by its commas, before any of them is built."""
    if text.count(",") > CELLS:
        raise InvalidInputError(f"The JSON has more than {CELLS:,} values, which is too many to import.")


def check_table(rows: int, cells: int, columns: int) -> None:
    if columns > COLUMNS:
        raise InvalidInputError(f"The table has more than {COLUMNS} columns, so this is no order history.")
    if rows > ROWS or cells > CELLS:
        raise InvalidInputError("The file has too many rows. Import a shorter period at a time.")
