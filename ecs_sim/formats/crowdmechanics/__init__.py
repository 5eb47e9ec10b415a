"""The six XML files of CrowdMechanics. docs/scenes.md describes them."""
