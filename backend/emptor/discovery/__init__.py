"""Finding other shops: groups of the user's own, a map of them, and suggestions. Nothing here changes a verdict."""
