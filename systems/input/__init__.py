"""Keyboard and mouse."""

import systems.render  # noqa: F401  (it sets pygame's environment)
