"""How much of a mail is read. A mailbox may be of any size, since only one mail is in memory at a time."""

MAIL_BYTES = 2**19
"""A mail's text comes before its attachments, so the rest is passed over."""
HTML_TAGS = 20_000
"""The time to parse HTML grows with the square of its depth."""
LINES = 2_000
LINE_LENGTH = 1_000
HEADER_LENGTH = 2_000
ORDERS_IN_A_MAIL = 50
"""It also limits the mails that one mail forwards as attachments."""
ORDER_MAILS = 100_000
"""The most mails about orders that one import holds the facts of."""
