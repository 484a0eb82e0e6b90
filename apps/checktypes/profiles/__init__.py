"""Rolled and hollow steel profiles, with properties from their nominal dimensions."""
