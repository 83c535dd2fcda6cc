"""Curated lists: pages and files in which someone names the shops that they recommend.

`documents` finds a page's links, `candidates` decides which of them are recommended shops, and `reading` applies the
user's own choices. `pinned` names the lists that every installation fetches, and `bundle` fetches them together.
"""
