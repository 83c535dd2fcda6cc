"""Imports the user's history: reads a file, plans what it would add, and carries the plan out in one transaction."""
