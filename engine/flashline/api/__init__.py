"""Flashline from Python."""

from flashline.api.functions import check, compare, load_rules, size, verify
from flashline.api.results import Result

__all__ = ["Result", "check", "compare", "load_rules", "size", "verify"]
