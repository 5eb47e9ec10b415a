"""Makes scenes: from a few numbers, or from a floor plan."""
