"""People coming, going and being counted."""
