"""What the dashboard shows about the user's shops and sources. Nothing here changes a purchase."""
