"""From the document's plain data to groups, maps and their words. It runs on workers, and imports no Qt."""
