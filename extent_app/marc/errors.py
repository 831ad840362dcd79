"""What can go wrong. Each message is written for the person who gave the file."""

from msgspec import Struct


class MarcError(ValueError):
    """A file, record or pasted text that cannot be read or written."""


class DamagedError(MarcError):
    """One record or row cannot be read. The others can."""


class TooLongError(MarcError):
    """A field or record does not fit ISO 2709."""


class Column(Struct, frozen=True):
    """A column that may hold the statements. `key` is the answer that chooses it."""

    key: str
    header: str
    samples: tuple[str, ...]


class ColumnError(MarcError):
    """It is not clear which column holds the statements. The likeliest comes first."""

    def __init__(self, message: str, candidates: tuple[Column, ...]) -> None:
        super().__init__(message)
        self.candidates = candidates
