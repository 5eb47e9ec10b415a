"""The operating system's window."""

import os

import pygame

from components.text import legible
from systems.render import theme
from systems.render.lettering import text

SIZE = (1280, 800)  # pixels


def open_display(title: str, size: tuple[int, int] = SIZE) -> pygame.Surface | None:
    """The window's surface, or None if there is no display."""
    try:
        pygame.display.init()
        # With no display SDL settles for a driver that shows nothing. That counts only on request.
        unseen = pygame.display.get_driver() in ("offscreen", "dummy")
        if unseen and not os.environ.get("SDL_VIDEODRIVER"):
            pygame.display.quit()
            return None
        if pygame.display.get_driver() == "x11":
            # Shared memory shows a frame in 1 ms; OpenGL without a graphics card takes 9.
            os.environ.setdefault("SDL_FRAMEBUFFER_ACCELERATION", "0")
        desktop = pygame.display.get_desktop_sizes()[0]
        pygame.display.set_caption(f"{legible(title)} - ecs-sim")
        pygame.display.set_icon(_icon())
        size = (min(size[0], desktop[0]), min(size[1], desktop[1]))
        screen = pygame.display.set_mode(size, pygame.RESIZABLE)
    except pygame.error:
        return None
    pygame.key.set_repeat(350, 40)
    return screen


def show_notice(words: str) -> None:
    """Fill the window with one message, before there is anything else to show."""
    screen, notice = pygame.display.get_surface(), text(words, 18, theme.MUTED)
    assert screen is not None
    pygame.event.pump()
    screen.fill(theme.BACKGROUND)
    screen.blit(notice, notice.get_rect(center=screen.get_rect().center))
    pygame.display.flip()


def _icon() -> pygame.Surface:
    icon = pygame.Surface((64, 64), pygame.SRCALPHA)
    for x, radius in ((11, 11), (53, 11), (23, 15), (41, 15), (32, 16)):
        pygame.draw.aacircle(icon, theme.BODY, (x, 32), radius)
    pygame.draw.aacircle(icon, theme.BACKGROUND, (32, 31), 9)
    return icon
