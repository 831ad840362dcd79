"""A note on errors in the numbering says nothing that the book would refute."""

import random
import re
from collections import Counter

from tests.engine.books import composed

SAID = re.compile(r"age numbers? (\d+)(?:-(\d+))? (omitted|repeated)")


def test_what_is_called_omitted_is_not_there_and_what_is_repeated_is_there_twice():
    chance, seen = random.Random(1), Counter()
    for _ in range(1000):
        runs = [{"first": 1, "last": 200}]
        for _ in range(chance.randint(1, 4)):
            first = runs[-1]["last"] + chance.randint(-20, 20)
            runs.append({"first": first, "last": first + chance.randint(1, 30)})
        printed = Counter(n for run in runs for n in range(run["first"], run["last"] + 1))
        for note in composed({"sequences": runs}).notes:
            for first, last, done in SAID.findall(note.text):
                seen[done] += 1
                times = [printed[n] for n in range(int(first), int(last or first) + 1)]
                assert max(times) == 0 if done == "omitted" else min(times) > 1, (runs, note.text)
    assert min(seen["omitted"], seen["repeated"]) > 100
