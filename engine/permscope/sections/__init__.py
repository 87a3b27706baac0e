"""Elementary abelian sections of a group, as vector spaces on which it acts."""
