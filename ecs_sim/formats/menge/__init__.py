"""Menge's project, scene, behaviour and navigation files. docs/menge.md says what is read."""
