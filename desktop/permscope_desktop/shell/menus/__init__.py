"""The menu bar, and how it shares keys with the fields."""
