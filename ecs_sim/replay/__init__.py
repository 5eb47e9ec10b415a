"""Replay by script: cues in a TOML file become pictures and video."""

import systems.render  # noqa: F401  (it sets pygame's environment)
