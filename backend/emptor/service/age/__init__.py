"""A domain's age, asked of its registry. It is the one thing about a user's browsing that can leave the machine."""
