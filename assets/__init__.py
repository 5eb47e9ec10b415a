"""The bundled scenes."""

from pathlib import Path

SCENES = Path(__file__).parent / "scenes"


def bundled_scenes() -> dict[str, Path]:
    """The folder of each bundled scene, by name."""
    return {folder.name: folder for folder in sorted(SCENES.iterdir()) if folder.is_dir()}
