"""Public lists and signed feeds: the catalogue, fetching, and one module per format."""
