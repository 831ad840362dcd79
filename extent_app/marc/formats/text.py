"""Text files: the one place where they are decoded, and cut into lines or records."""

import codecs
import re
from collections.abc import Iterable, Iterator
from typing import IO

from extent_app.marc.formats.base import BLOCK, MAX_RECORD, Source

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]{1,30})["']""")
# Files often declare these wrongly. UTF-8 with Windows-1252 for stray bytes reads them all.
_DECLARED_AND_TRUSTED = re.compile(r"iso8859-(?!1$)\d+|cp(?!1252)(125\d|85\d|437)|koi8-.|mac-\w+")
_STRAY = re.compile("[\udc80-\udcff]")
_WINDOWS = {
    0xDC00 + byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte)
    for byte in range(0x80, 0x100)
}
_FROM_WINDOWS = {ord(character): stray for stray, character in _WINDOWS.items()}
_LINE = re.compile(r"[^\r\n]*+(?:\r{0,2}\n|\r)|[^\r\n]+")
# Longer than anything that marks the start of a record.
_LOOKAHEAD = 4096


def encoding_of(head: bytes) -> str:
    for mark, name in _MARKS:
        if head.startswith(mark):
            return name
    even, odd = head[0:400:2].count(0), head[1:400:2].count(0)
    if max(even, odd) > max(len(head[:400]) // 4, 4 * min(even, odd)):
        return "utf-16-be" if even > odd else "utf-16-le"
    if declared := _DECLARED.match(head):
        try:
            name = codecs.lookup(declared[1].decode()).name
        except LookupError:
            return "utf-8"
        if _DECLARED_AND_TRUSTED.fullmatch(name):
            return name
    return "utf-8"


def from_windows(raw: str) -> str:
    """Text with the bytes that were not UTF-8 read as Windows-1252."""
    return raw.translate(_WINDOWS)


def count_lines(text: str) -> int:
    return text.count("\n") or text.count("\r")


def split_before(start: re.Pattern[str], blocks: Iterable[str]) -> Iterator[str]:
    """Cut the text before each match, and wherever a piece would outgrow any record."""
    held, searched = "", 1
    for block in blocks:
        held += block
        cut = 0
        for match in start.finditer(held, searched):
            yield held[cut : match.start()]
            cut = match.start()
        held = held[cut:]
        if len(held) > MAX_RECORD:
            yield held[:-_LOOKAHEAD]
            held = held[-_LOOKAHEAD:]
        searched = max(1, len(held) - _LOOKAHEAD)
    if held:
        yield held


class TextSource(Source):
    """Parts keep bytes that are not UTF-8 as surrogates, so that a copy is exact."""

    def __init__(self, file: IO[bytes]) -> None:
        super().__init__(file)
        file.seek(0)
        self.encoding = encoding_of(file.read(BLOCK))
        self._wide = self.encoding.startswith(("utf-16", "utf-32"))
        self._windows = False

    def blocks(self) -> Iterator[str]:
        self.file.seek(0)
        errors = "replace" if self._wide else "surrogateescape"
        decoder = codecs.getincrementaldecoder(self.encoding)(errors)
        yield decoder.decode(self.file.read(BLOCK)).lstrip("\ufeff")
        while block := self.file.read(BLOCK):
            yield decoder.decode(block)
        yield decoder.decode(b"", final=True)

    def byte_order_mark(self) -> str:
        """What `blocks` leaves out. A file that was saved again may have more than one."""
        self.file.seek(0)
        head = self.file.read(BLOCK).decode(self.encoding, "replace")
        return head[: len(head) - len(head.lstrip("\ufeff"))]

    def head(self) -> str:
        return next(self.blocks())

    def lines(self) -> Iterator[str]:
        """Lines with their ends. One that outgrows any record comes in pieces."""
        held = ""
        for block in self.blocks():
            *whole, held = _LINE.findall(held + block) or [""]
            yield from whole
            if len(held) > MAX_RECORD:
                yield held
                held = ""
        if held:
            yield held

    def decode(self, raw: str) -> str:
        if raw.isascii() or not _STRAY.search(raw):
            return raw
        self._windows = True
        self.notice("The file is not all UTF-8. What is not was read as Windows-1252.")
        return from_windows(raw)

    def like_the_file(self, text: str) -> str:
        """New text for a part, in Windows-1252 if the file has shown itself to be."""
        if not self._windows:
            return text
        strays = text.translate(_FROM_WINDOWS)
        return strays if _STRAY.sub("", strays).isascii() else text

    def encode(self, raw: str | bytes) -> bytes:
        if isinstance(raw, bytes):
            return raw
        return raw.encode(self.encoding, "replace" if self._wide else "surrogateescape")
