"""Scenes of the floor-field model: maps, corridor layouts, and the file that names them."""
