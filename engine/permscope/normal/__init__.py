"""Normal subgroups, series of them, and quotients."""
