"""Everything on disk: her database, a module per table, its backups, and the derived public data."""
