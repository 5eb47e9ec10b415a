"""Behaviour, as esper Processors, in one subpackage per subject."""
