"""Runs kept on disk. docs/recording.md describes the file."""
