"""Groups as a book gives them: names, expressions, matrices and Cayley tables."""
