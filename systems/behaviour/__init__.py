"""The systems of a Menge behaviour: who is in which state, and where that makes them walk."""
