"""Search by the beginnings of words, whatever their case or accents.

The embedded PostgreSQL has no `unaccent`, so both sides are folded here.
"""

import re
import unicodedata

from django.contrib.postgres.search import SearchQuery

# Letters that have no decomposition.
LIGATURES = str.maketrans({"æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "d"})
LONGEST_WORD = 100
MOST_QUERY_WORDS = 20
# Enough for the longest record numbers.
LONGEST_BEGINNING = 24


def search_words(text: str) -> list[str]:
    letters = unicodedata.normalize("NFKD", text).casefold().translate(LIGATURES)
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    # Letters apart from figures, so that PR 3732 finds PR3732.
    return [word[:LONGEST_WORD] for word in re.findall(r"\d+|[^\W\d_]+", plain)]


def search_text(*texts: str) -> str:
    return " ".join(dict.fromkeys(search_words(" ".join(texts))))


def search_query(text: str) -> SearchQuery:
    words = search_words(text)[:MOST_QUERY_WORDS]
    prefixes = " & ".join(f"'{word}':*" for word in words)
    return SearchQuery(prefixes, config="simple", search_type="raw")


def beginnings(*texts: str) -> list[str]:
    """Every beginning of every word, to be stored and matched exactly.

    A prefix query reads the whole index entry of each word, however common. An exact one skips
    through it, so "PR 3732" costs no more in a large library than in a small one.
    """
    words = {word[:LONGEST_BEGINNING] for word in search_words(" ".join(texts))}
    return sorted({word[:length] for word in words for length in range(1, len(word) + 1)})


def sought(text: str) -> list[str]:
    """The beginnings that a match must have."""
    return [word[:LONGEST_BEGINNING] for word in search_words(text)[:MOST_QUERY_WORDS]]
