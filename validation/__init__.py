"""Comparisons with experiments. docs/validation.md holds the results."""
