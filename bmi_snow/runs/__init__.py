"""Driving a model through time, with observers that record it and write checkpoints."""
