import random

from extent_app.engine.reading import read_statement, reader
from extent_app.engine.reading.log import Log
from extent_app.engine.reading.shortcut import read_simple

NUMBERS = ("[1]", "[2]", "[120]", "1", "2", "7", "24", "240", "1024", "012", "i", "v", "x", "ii")
MORE = ("iv", "vi", "xii", "xxxix", "iix", "vv", "xl", "3-8", "")


def test_the_grammar_reads_the_same(monkeypatch):
    monkeypatch.setattr(reader, "read_simple", lambda log: None)
    chance, taken = random.Random(0), 0
    for _ in range(3000):
        numbers = chance.choices(NUMBERS + MORE, k=chance.randint(1, 4))
        text = chance.choice([",", ", "]).join(numbers) + chance.choice(["p.", " p."])
        source = chance.choice([None, "dcrb", "dcrmr"])
        if simple := read_simple(Log(text, source, {})):
            taken += 1
            assert simple == read_statement(text, source), text
    assert taken > 300
