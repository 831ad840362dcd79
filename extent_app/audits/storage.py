"""Files in PostgreSQL, where backups cover them and a worker on any machine can read them."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any

from django.db import connection
from psycopg import Copy

from extent_app import marc
from extent_app.audits.models import Audit, File, Job

CHUNK_BYTES = 1 << 19


@contextmanager
def copying(target: str) -> Iterator[Copy]:
    """PostgreSQL's COPY, in Django's transaction and with Django's errors."""
    with (
        connection.wrap_database_errors,
        connection.cursor() as cursor,
        cursor.copy(f"COPY {target}") as copy,
    ):
        yield copy


def store(audit: Audit, name: str, content: IO[bytes], job: Job | None = None) -> File:
    """Call it in a transaction, so that a file is whole or absent."""
    file = audit.files.create(job=job, name=name, size=content.seek(0, io.SEEK_END))
    start = content.seek(0)
    # An INSERT would send each byte as two of text.
    with copying("audits_chunk (file_id, start, data) FROM STDIN (FORMAT BINARY)") as copy:
        copy.set_types(["int8", "int8", "bytea"])
        while data := content.read(CHUNK_BYTES):
            copy.write_row((file.pk, start, data))
            start += len(data)
    return file


def blocks(file: File) -> Iterator[bytes]:
    reader = _Reader(file)
    while block := reader.read(CHUNK_BYTES):
        yield block


def open_upload(audit: Audit, column: str | None = None) -> marc.Source:
    content = io.BufferedReader(_Reader(audit.files.get(job=None)))
    return marc.open_source(content, column or audit.column or None)


class _Reader(io.RawIOBase):
    """Holds one chunk at a time."""

    def __init__(self, file: File) -> None:
        self._file, self._at = file, 0
        self._start, self._data = 0, b""

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        at = offset + (0, self._at, self._file.size)[whence]
        if at < 0:
            raise OSError("A file has nothing before its start.")
        self._at = at
        return at

    def readinto(self, buffer: Any) -> int:
        if self._at >= self._file.size:
            return 0
        if not 0 <= self._at - self._start < len(self._data):
            chunk = self._file.chunks.filter(start__lte=self._at).latest("start")
            self._start, self._data = chunk.start, bytes(chunk.data)
        data = self._data[self._at - self._start : self._at - self._start + len(buffer)]
        buffer[: len(data)] = data
        self._at += len(data)
        return len(data)
