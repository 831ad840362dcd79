"""A short way to write books in test tables.

`book("[4], 3-40, [2] errata", plates="[9] folded=7")`: a run is `[count]`, `first-last`, `last` or
`?`, then its unit, its content, and other facts as `key` or `key=value`. `_` stands for a space.
"""

from extent_app.engine import compose, load_description

UNITS = {"pages", "leaves", "columns", "sheets", "panels"}
CONTENT = {
    *("blank", "errata", "advertisements"),
    *("title page", "added title page", "letterpress tables"),
}
WORDS = {"true": True, "false": False, "none": None}


def run(text, unit):
    numbers, *facts = text.split()
    data = {"unit": unit}
    if numbers.startswith("["):
        data["unnumbered"] = int(numbers.strip("[]"))
    elif numbers != "?":
        data["first"], _, data["last"] = numbers.rpartition("-")
    for fact in facts:
        key, _, value = fact.partition("=")
        value = value.replace("_", " ")
        if key in UNITS:
            data["unit"] = key
        elif key.replace("_", " ") in CONTENT:
            data["content"] = key.replace("_", " ")
        else:
            data[key] = int(value) if value.isdigit() else WORDS.get(value or "true", value)
    return data


def runs(text, unit):
    return [run(part, unit) for part in text.split(",") if part.strip()]


def unit(text):
    sequences, _, plates = text.partition("+")
    return {"sequences": runs(sequences, "pages"), "plates": runs(plates, "leaves")}


def book(text="", plates="", **facts):
    """`;` parts the units of a set, and `+` a unit's text from its plates."""
    if ";" in text:
        facts = {"units": [unit(part) for part in text.split(";")], **facts}
    else:
        facts = {"sequences": runs(text, "pages"), **facts}
    return {"plates": runs(plates, "leaves"), **facts}


def composed(data, **options):
    return compose(load_description(data), **options)
