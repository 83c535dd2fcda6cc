"""The fitted network as arrays, and the reports that one user hears from it."""
