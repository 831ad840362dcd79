"""Posting the editor's form, as its page does."""

from extent_app.editor.filling import fill
from extent_app.engine import load_description

PLAIN = {
    "sequences": [
        {"id": "a", "unit": "pages", "unnumbered": 4},
        {"id": "b", "unit": "pages", "first": "3", "last": "40"},
    ]
}


def answers_for(description=PLAIN, **item):
    return fill(load_description(description), **item)


def posted(answers):
    data = {answers.name(key): value for key, value in answers.values.items()}
    for key, rows in answers.rows.items():
        data[answers.name(key)] = [row.id for row in rows]
        for row in rows:
            data |= posted(row)
    return data


def form_data(description=PLAIN, **item):
    return posted(answers_for(description, **item))
