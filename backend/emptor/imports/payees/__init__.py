"""Finds the shop behind a bank's description of a payment."""
