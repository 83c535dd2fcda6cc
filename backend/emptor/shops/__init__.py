"""What an address says about a shop: its identity, and whether its name is suspect."""
