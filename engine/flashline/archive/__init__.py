"""Saved audits: a run with all that is needed to repeat it, and the repeating."""
