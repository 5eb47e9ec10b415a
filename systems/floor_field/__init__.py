"""The floor-field model: on its own patches, or as a planner for rigid bodies."""
