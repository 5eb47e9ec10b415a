"""Drawing. It reads snapshots only, so watching cannot change a result."""

import os

os.environ.setdefault("PYGAME_HIDE_SUPPORT_PROMPT", "1")  # read as pygame loads
os.environ.setdefault("SDL_NO_SIGNAL_HANDLERS", "1")  # leave Ctrl-C and kill to Python
os.environ.setdefault("SDL_VIDEO_X11_WMCLASS", "ecs-sim")
