"""Replay by script: cues in a TOML file become pictures and video."""
