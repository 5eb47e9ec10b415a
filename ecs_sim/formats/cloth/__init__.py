"""The JSON scenes of Projective Dynamics with dry friction, and their OBJ meshes."""
