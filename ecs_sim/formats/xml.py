"""Reads XML a piece at a time, safely, with every error tied to its line."""

import difflib
import functools
import re
from collections.abc import Iterator
from contextlib import AbstractContextManager
from typing import Any

from lxml import etree

from components.arrays import Point
from components.errors import InputError
from components.rules import FINITE, Rule
from ecs_sim.formats.problems import Place, Report, SceneError, error_at
from ecs_sim.formats.text import File, parse_number, read_text

_DECLARATION = re.compile(r"\s*<\?xml\s[^>]*\?>")
_POSITION_IN_MESSAGE = re.compile(r",? line \d+, column \d+.*$", re.DOTALL)
_MARKUP = re.compile(
    r"<(?:(?P<start>[^!?/])|!--.*?(?:-->|\Z)|!\[CDATA\[.*?(?:]]>|\Z)|\?.*?(?:\?>|\Z))", re.DOTALL
)
_PIECE = 2**16  # characters


class Document:
    """An XML file. Names of elements and attributes match in any letter case and namespace."""

    def __init__(self, name: str, text: str, report: Report) -> None:
        self.name = name
        self.report = report
        self.root: Element | None = None  # once reading has begun
        self.place = Place(name)  # then of the root
        self.lines: dict[Any, int | None] = {}  # of the nodes being read
        # The text is decoded already, and editors leave blank lines above the declaration.
        declaration = _DECLARATION.match(text)
        if declaration:
            text = "\n" * declaration[0].count("\n") + text[declaration.end() :]
        self._text = text

    @classmethod
    def read(cls, file: File, report: Report) -> "Document":
        return cls(str(file), read_text(file), report)

    def elements(self, root: str, *tags: str) -> Iterator["Element"]:
        """The root's children with these tags. Each is freed after use, so memory stays small."""
        depth, lines = 0, self._start_tag_lines()
        for event, node in self._events():
            if event == "start":
                depth += 1
                self.lines[node] = next(lines, None)
                if depth == 1:
                    self._check_root(node, root)
                continue
            depth -= 1
            if depth == 1:
                element = Element(self, node)
                if element.is_among(tags):
                    yield element
                self.lines = {node.getparent(): self.place.line}
                while node.getprevious() is not None:
                    del node.getparent()[0]

    def _start_tag_lines(self) -> Iterator[int]:
        """libxml2 counts an element's line in 16 bits, and guesses beyond that."""
        line, counted = 1, 0
        for match in _MARKUP.finditer(self._text):
            if match.lastgroup == "start":
                line += self._text.count("\n", counted, match.start())
                counted = match.start()
                yield line

    def _events(self) -> Iterator[tuple[str, Any]]:
        if not self._text.strip():
            raise error_at(Place(self.name, 1), "the file is empty")
        parser = etree.XMLPullParser(
            ("start", "end"),
            resolve_entities=False,
            load_dtd=False,
            no_network=True,
            remove_comments=True,
            remove_pis=True,
        )
        try:
            for start in range(0, len(self._text), _PIECE):
                parser.feed(self._text[start : start + _PIECE])
                self._refuse_unresolved(parser)
                yield from parser.read_events()
            parser.close()
            yield from parser.read_events()
        except etree.XMLSyntaxError as error:
            cause = _POSITION_IN_MESSAGE.sub("", error.msg).strip()
            raise self._malformed(error.lineno, cause) from None

    def _refuse_unresolved(self, parser: Any) -> None:
        """libxml2 may pass over an entity that it does not know, which would change a value."""
        for entry in parser.feed_error_log:
            if "UNDECLARED_ENTITY" in entry.type_name:
                raise self._malformed(entry.line, entry.message)

    def _malformed(self, line: int | None, cause: str) -> SceneError:
        return error_at(Place(self.name, line or 1), f"malformed XML: {cause}")

    def _check_root(self, node: Any, expected: str) -> None:
        root = Element(self, node)
        self.root, self.place = root, root.place
        declarations = node.getroottree().docinfo.internalDTD
        if declarations is not None and declarations.entities():
            line = self._text.count("\n", 0, self._text.find("<!ENTITY")) + 1
            raise error_at(
                Place(self.name, line), "entities are never resolved; write their values out"
            )
        if not root.is_a(expected):
            raise root.error(f"the root element must be <{expected}>, not <{root.tag}>")


@functools.lru_cache(maxsize=1024)
def _plain(name: str) -> str:
    return name.rpartition("}")[2].lower()


class Element:
    """Typed access to attributes and children. Each error names the element's line."""

    __slots__ = ("_attributes", "_document", "_node")

    def __init__(self, document: Document, node: Any) -> None:
        self._document = document
        self._node = node
        self._attributes: dict[str, str] = {_plain(k): text.strip() for k, text in node.items()}
        if len(self._attributes) < len(node.attrib):
            raise self.error(f"<{self.tag}> has an attribute twice, in different spellings")

    @property
    def tag(self) -> str:
        return str(self._node.tag).rpartition("}")[2]

    @property
    def place(self) -> Place:
        return Place(self._document.name, self._document.lines[self._node])

    def error(self, cause: str) -> SceneError:
        return error_at(self.place, cause)

    def warn(self, cause: str) -> None:
        self._document.report.warn(self.place, cause)

    def carrying_on(self) -> AbstractContextManager[None]:
        """Note an error raised in the block, and go on to find more."""
        return self._document.report.carrying_on(self.place)

    def is_a(self, tag: str) -> bool:
        return _plain(self._node.tag) == _plain(tag)

    def is_among(self, tags: tuple[str, ...]) -> bool:
        """If not, warn that the element is passed over."""
        known = _plain(self._node.tag) in map(_plain, tags)
        if not known:
            self.warn(f"<{self.tag}> means nothing here, and is ignored")
        return known

    def children(self, *tags: str) -> list["Element"]:
        elements = (Element(self._document, node) for node in self._node.iterchildren("*"))
        return [element for element in elements if element.is_among(tags)]

    def optional(self, name: str) -> str | None:
        """An attribute's text; None if it is absent or blank."""
        return self._attributes.get(_plain(name)) or None

    def text(self, name: str) -> str:
        value = self._attributes.get(_plain(name))
        if not value:
            state = "lacks the" if value is None else "has an empty"
            raise self.error(f"<{self.tag}> {state} attribute {name}")
        return value

    def number(self, name: str, rule: Rule = FINITE, default: float | None = None) -> float:
        if default is not None and _plain(name) not in self._attributes:
            self._warn_of_misspelling(name)
            return default
        return self._parsed(name, self.text(name), rule)

    def index(self, name: str) -> int:
        text = self.text(name)
        if not (text.isascii() and text.isdigit() and len(text) < 10):
            raise self._wrong(name, "must be a whole number from 0 up")
        return int(text)

    def pair(self, name: str, rule: Rule = FINITE, default: Point | None = None) -> Point:
        if default is not None and _plain(name) not in self._attributes:
            self._warn_of_misspelling(name)
            return default
        parts = self.text(name).split(",")
        if len(parts) != 2:
            raise self._wrong(name, "must be two numbers as x,y, with decimal points")
        return self._parsed(name, parts[0], rule), self._parsed(name, parts[1], rule)

    def _parsed(self, name: str, text: str, rule: Rule) -> float:
        try:
            return parse_number(text, rule)
        except InputError as error:
            raise self._wrong(name, str(error)) from None

    def _wrong(self, name: str, cause: str) -> SceneError:
        value = self.text(name)
        shown = value if len(value) <= 60 else value[:57] + "..."
        return self.error(f'{name}="{shown}" in <{self.tag}> {cause}')

    def _warn_of_misspelling(self, name: str) -> None:
        found = _near_miss(name, tuple(self._node.keys()))
        if found:
            self.warn(f"the attribute {found} is ignored; did you mean {name}?")


@functools.lru_cache(maxsize=256)
def _near_miss(wanted: str, present: tuple[str, ...]) -> str | None:
    matches = difflib.get_close_matches(wanted, present, n=1, cutoff=0.85)
    return matches[0] if matches else None


class Seen(dict[str, Place]):
    """Where each id was first met, to refuse it the second time."""

    def claim(self, key: str, element: Element, what: str) -> None:
        if key in self:
            raise element.error(f"duplicate {what}, first given at line {self[key].line}")
        self[key] = element.place
