"""Everything on disk: the user's database with a module for each table, its backups, the lists and the model."""
