"""The arrays that the kernels work on, and what each element holds."""

from typing import Any, NamedTuple

from systems.runtime import ti


def _floats(count: int) -> Any:
    return ti.types.vector(count, ti.f64)


def _ints(count: int) -> Any:
    return ti.types.vector(count, ti.i32)


Vec2: Any = _floats(2)
Cell: Any = _ints(2)

# A body's motion fills one cache line. The heading is kept as cos and sin beside the angle.
Motion: Any = _floats(8)
X, Y, COS, SIN, VX, VY, OMEGA, THETA = range(8)

Wrench: Any = _floats(3)  # fx, fy, torque
Pose: Any = _floats(3)  # x, y, theta

# Over half a substep, v becomes DECAY·v + GAIN·(drive + SCALE·contact); SPIN_… likewise for ω.
Response: Any = _floats(7)
DECAY, GAIN, SCALE, SPIN_DECAY, SPIN_GAIN, SPIN_SCALE, REACH = range(7)

DiskShape: Any = _floats(3)  # offset x, offset y, radius
Segment: Any = _floats(4)  # x and y of the start, then of the end

Law: Any = _floats(5)
KN, KT, GAMMA_N, GAMMA_T, MU = range(5)

# A pair near enough to touch. For a wall pair OTHER is unused and PARTNER is ~face.
Pair: Any = _ints(5)
BODY, OTHER, DISK, PARTNER, LAW = range(5)

Entry: Any = _ints(3)  # cell x, cell y, then the next body in the bucket, or a face
Link: Any = _ints(2)  # a stashed spring's partner, and the next link of the same disk

# A measured contact.
Reading: Any = _floats(7)
OVERLAP, POINT_X, POINT_Y, NORMAL_X, NORMAL_Y, NORMAL_FORCE, TANGENTIAL_FORCE = range(7)

NONE = -1  # ends a linked list

# Slots of `progress`, which lets a TimeStep carry on over several launches.
PASSES, STALE, DISK_PAIRS, ALL_PAIRS, STATUS, CULPRIT = range(6)
RUNNING, FULL, NOT_FINITE = range(3)

# Slots of `settings`. The kernel chooses SKIN; the rest is given.
SUBSTEP, SPRING_RATE, CELL_SIZE, FACE_CELL_SIZE, SKIN = range(5)


class Arrays(NamedTuple):
    """NumPy arrays outside a kernel, and the kernel's views of them inside."""

    # The model.
    response: Any  # Response per body
    first_disk: Any  # per body, and one more
    disks: Any  # DiskShape per disk
    disk_material: Any
    faces: Any  # Segment per corner
    face_material: Any
    face_buckets: Any  # where each bucket starts in face_entries, and one more
    face_entries: Any  # Entry
    laws: Any  # Law per two materials, flattened
    settings: Any
    # The state.
    motion: Any  # Motion per body
    drive: Any  # Wrench per body
    pairs: Any  # Pair: disk pairs first, then wall pairs
    springs: Any  # m, per pair
    progress: Any
    # Scratch.
    contact: Any  # Wrench per body
    anchor: Any  # Pose per body when the pairs were listed
    buckets: Any  # first body in each bucket of the grid
    entries: Any  # Entry per body
    stash_head: Any  # first Link per disk
    stash_links: Any
    stash_springs: Any
