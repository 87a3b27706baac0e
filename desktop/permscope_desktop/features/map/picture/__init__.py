"""The picture of a homomorphism, as sets, Cayley graphs or Cayley tables."""
