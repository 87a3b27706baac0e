"""The Elements tab: the table, the calculator, cosets, and the Cayley table and graph."""
