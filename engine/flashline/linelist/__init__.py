"""A user's line list, from bytes to one parsed column per declared input."""
