"""The steps of `emptor import`, loaded only when it runs."""
