"""The Shops page, and the page of one shop."""
