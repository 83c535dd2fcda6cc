"""Reads purchase-history files, and matches their payees and orders to the user's shops and purchases."""
