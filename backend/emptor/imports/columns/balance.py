"""A running balance, which shows which column holds the amounts and which way each of them went."""

from collections.abc import Sequence
from decimal import Decimal

Values = Sequence[Decimal | None]


def changes(balances: Values, amounts: Values) -> list[Decimal | None] | None:
    """Return each row's amount with the sign by which it moved the balance, or None where the balance does not say.

    The result is None if the balance does not follow these amounts, oldest row first or newest first.
    """
    forwards, backwards = _moves(balances, amounts), _moves(balances[::-1], amounts[::-1])[::-1]
    steps = sum(balance is not None and bool(amount) for balance, amount in zip(balances, amounts, strict=True)) - 1
    fitting = [sum(move is not None for move in moves) for moves in (forwards, backwards)]
    if max(fitting) * 2 <= max(steps, 0):
        return None
    if fitting[0] == fitting[1] and forwards != backwards:  # equal amounts fit in either order, with opposite signs
        return [None] * len(amounts)
    return forwards if fitting[0] > fitting[1] else backwards


def _moves(balances: Values, amounts: Values) -> list[Decimal | None]:
    moves: list[Decimal | None] = []
    before, since = None, Decimal(0)
    for balance, amount in zip(balances, amounts, strict=True):
        move = None
        if balance is None:  # some banks give it for a day's last row only
            since += amount or 0
        else:
            if before is not None and amount:
                if balance - before == since + amount:
                    move = amount
                elif balance - before == -since - amount:
                    move = -amount
            before, since = balance, Decimal(0)
        moves.append(move)
    return moves
