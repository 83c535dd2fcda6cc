"""Purchase-history files: one module per format, and the matching of their payees and orders to hers."""
