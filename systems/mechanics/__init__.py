"""Contact and integration. Importing `processors` loads Taichi; `physics` and `substep` do not."""
