"""The Purchases page: listing, adding, editing and marking purchases."""
