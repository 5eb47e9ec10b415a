"""Projective Dynamics with dry friction. docs/cloth.md has the equations."""
