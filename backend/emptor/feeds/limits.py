"""Limits on the size and download time of a source. docs/feed-format.md states those that a publisher meets."""

MEGABYTE = 1_000_000

LIST_BYTES = 100 * MEGABYTE
"""The largest list, as sent and again after decompression. A million hosts take about 30 MB."""
LINES = 2_500_000
"""A zone file takes two lines for each of a million hosts."""
CELLS = 10_000_000
JSON_VALUES = 5_000_000
MEMORY_BYTES = 1_500 * MEGABYTE
"""What the worker that adds a source may use. A million hosts take a third of it."""
LINE_LENGTH = 2_000
NOTE_LENGTH = 500
NAME_LENGTH = 60

CURATED_BYTES = 5 * MEGABYTE
CURATED_SHOPS = 3_000

REDIRECTS = 5
CONNECT_SECONDS = 2
"""How long one of a host's several IP addresses has to connect, before the next is tried."""
SILENCE_SECONDS = 15
DOWNLOAD_SECONDS = 300

FEED_BYTES = 5 * MEGABYTE
FEED_SHOPS = 10_000
"""The most recommendations in a signed feed. It may hold as many warnings."""
FEED_ENDORSEMENTS = 200
ENDORSED_FEEDS = 50
"""The most feeds that are fetched only because others endorse them."""
ENDORSED_SECONDS = 30
