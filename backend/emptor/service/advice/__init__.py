"""Advice on an address: the snapshot, the providers of evidence, and the public model with its worker."""
