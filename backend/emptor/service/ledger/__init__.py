"""The user's purchases, and what the user has said about shops."""
