"""Experiments on the model: the paper's trust process, and replays of real trades with and without an attacker."""
