"""The parts of `composite.beam`."""
