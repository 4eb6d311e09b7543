"""Holds the plog program. It has no Python interface but `python -m plog`."""
