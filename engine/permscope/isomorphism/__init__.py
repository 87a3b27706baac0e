"""Whether two groups are isomorphic, and the automorphisms of one."""
