"""A growing table of NumPy columns, whose rows belong to entities."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from components.arrays import Mask, read_only
from components.errors import InputError
from components.rules import Rule

Rows = Mapping[str, NDArray[Any]]


@dataclass
class Column:
    """Declares a column of a Table. Read from the table, it is a live array of the rows.

    A column of the changing state can be written in place. Any other is part of the model:
    it is read-only, and `Table.set` changes it, so that what was derived from it is renewed.
    """

    rule: Rule | None = None
    shape: tuple[int, ...] = ()
    dtype: DTypeLike = np.float64
    changing: bool = False
    default: float = 0
    name: str = field(init=False)

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, table: "Table", owner: type) -> NDArray[Any]:
        return table[self.name]

    def __set__(self, table: "Table", values: ArrayLike) -> None:
        table.set(self.name, slice(None), values)

    def checked(self, values: ArrayLike, rows: tuple[int, ...]) -> NDArray[Any]:
        if self.rule is None:
            return np.asarray(values, dtype=self.dtype)
        return self.rule.checked(self.name, values, rows + self.shape)


class Table:
    """Rows stay in order of insertion, which is the order of their entities' numbers."""

    entity = Column(dtype=np.int64)
    columns: Mapping[str, Column] = MappingProxyType({"entity": vars()["entity"]})

    def __init_subclass__(cls) -> None:
        declared = {name: value for name, value in vars(cls).items() if isinstance(value, Column)}
        cls.columns = {**cls.columns, **declared}

    def __init__(self) -> None:
        self.revision = 0  # counts changes to the rows and to the model columns
        self._length = 0
        self._buffers: dict[str, NDArray[Any]] = {
            name: np.zeros((0, *column.shape), column.dtype)
            for name, column in self.columns.items()
        }

    def __len__(self) -> int:
        return self._length

    def __getitem__(self, name: str) -> NDArray[Any]:
        rows = self._buffers[name][: self._length]
        return rows if self.columns[name].changing else read_only(rows)

    def extend(self, name: str, column: Column) -> None:
        """Give this one table another changing column. One that is there keeps its values."""
        column.name, column.changing = name, True
        if name not in self._buffers or self._buffers[name].shape[1:] != column.shape:
            rows = len(self._buffers["entity"])
            self._buffers[name] = np.full((rows, *column.shape), column.default, column.dtype)
        self.columns = {**self.columns, name: column}

    def rows_of(self, entity: int) -> slice:
        """The rows that an entity owns."""
        first, end = np.searchsorted(self.entity, (entity, entity + 1))
        if first == end:
            raise InputError(f"entity {entity} has been removed")
        return slice(int(first), int(end))

    def set(self, name: str, rows: int | slice | NDArray[Any], values: ArrayLike) -> None:
        """Write checked values into some rows of a column."""
        column, live = self.columns[name], self._buffers[name][: self._length]
        live[rows] = column.checked(values, np.shape(self.entity[rows]))
        if not column.changing:
            self.revision += 1

    def checked(self, count: int, **values: ArrayLike) -> Rows:
        """`count` new rows, ready to append. Apart from `append`, so that all or none go in."""
        return {name: self.columns[name].checked(rows, (count,)) for name, rows in values.items()}

    def append(self, entities: ArrayLike, rows: Rows) -> None:
        """Add checked rows. Columns left out take their default."""
        rows = {**rows, "entity": np.asarray(entities)}
        start, end = self._length, self._length + len(rows["entity"])
        for name, buffer in self._buffers.items():
            if end > len(buffer):
                grown = np.zeros((max(end, 2 * start), *buffer.shape[1:]), buffer.dtype)
                grown[:start] = buffer[:start]
                self._buffers[name] = grown
            self._buffers[name][start:end] = rows.get(name, self.columns[name].default)
        self._length = end
        self.revision += 1

    def keep(self, kept: Mask) -> None:
        """Drop the other rows. Buffers are new, so an old view never shows another's row."""
        if not kept.all():
            self._buffers = {name: rows[: len(kept)][kept] for name, rows in self._buffers.items()}
            self._length = int(kept.sum())
            self.revision += 1
