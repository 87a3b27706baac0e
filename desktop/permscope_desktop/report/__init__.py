"""A report as data, the parts that several of its sections share, and a writer for each format."""
