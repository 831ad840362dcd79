"""Using the editor in a browser, as a cataloger does."""

from playwright.sync_api import expect

# How a Description's value is typed into the field of the same name.
TYPED = {
    "lacking": "\n".join,
    "continuous": lambda fact: "yes" if fact else "no",
    "misnumbered": lambda pairs: ", ".join(f"{p['number']} as {p['printed']}" for p in pairs),
}
STEP_OF = {
    "Item": ("carrier", "as_issued"),
    "Pagination": ("errata_slip", "non_letterpress", "corrections", "summary", "summary_unit"),
    "Plates": ("mixed_plates",),
    "Completeness": ("incomplete", "lacking", "fragment"),
    "Volumes": (
        *("count", "continuous", "unit_paging", "discontinued"),
        *("fascicles", "bibliographic_volumes", "bound_in"),
    ),
}


class Editor:
    def __init__(self, page):
        self.page = page
        self.statement = page.locator("#preview .statement-card .statement")
        self.rows = page.locator(".run:visible")

    def start(self):
        self.page.goto("/drafts/")
        self.page.get_by_role("button", name="New draft").press("Enter")
        expect(self.page.get_by_label("Title", exact=True)).to_be_focused()
        return self

    def keys(self, *strokes):
        """Types each stroke, or presses it if it is in angle brackets, as in "<Alt+2>"."""
        for stroke in strokes:
            if stroke.startswith("<") and stroke.endswith(">"):
                self.page.keyboard.press(stroke[1:-1])
            else:
                self.page.keyboard.type(stroke)
        return self

    def step(self, title):
        self.page.get_by_role("navigation", name="Steps").get_by_role("link", name=title).click()

    def at(self, step):
        expect(self.page.locator(".steps [aria-current]")).to_have_text(step)
        return self

    def shows(self, statement):
        expect(self.statement).to_have_text(statement)
        return self

    def saved(self):
        expect(self.page.locator("#save-state")).to_have_attribute("data-state", "saved")
        return self

    def settled(self):
        expect(self.page.locator("#preview")).to_have_attribute("data-state", "current")
        return self

    def note(self, text):
        return self.page.locator(".note").filter(has_text=text)

    def notes(self):
        return self.settled().page.locator(".note > .biblio").all_text_contents()

    def enter(self, description):
        """Enters a Description through the controls that are in view, step by step."""
        for step, keys in STEP_OF.items():
            facts = {key: description[key] for key in keys if key in description}
            lists = {"Pagination": "sequences", "Plates": "plates", "Volumes": "units"}
            rows = description.get(lists.get(step), [])
            if not facts and not rows:
                continue
            self.step(step)
            if "incomplete" in facts:
                self.answer("known", "no")
            if step == "Volumes" and (rows or "count" in facts):
                self.answer("issued", "by volume" if rows else "through")
            for key, fact in facts.items():
                self.answer(key, fact)
            if rows:
                self.enter_rows(lists[step], rows)
        return self

    def enter_rows(self, name, rows):
        holder = self.page.locator(f'[data-list="{name}"]')
        present = holder.locator("> .row")
        for index, facts in enumerate(rows):
            if present.count() <= index:
                holder.locator("> .add").click()
            row = present.nth(index)
            row_id = row.get_attribute("data-row")
            if name != "units":
                self.answer(f"{row_id}.kind", "unnumbered" if "unnumbered" in facts else "numbered")
            for key, fact in facts.items():
                if key in ("sequences", "plates"):
                    self.enter_rows(f"{row_id}.{key}", fact)
                    continue
                if not row.locator(f'[name="{row_id}.{key}"]').count():
                    row.get_by_role("button", name="More").click()
                self.answer(f"{row_id}.{key}", fact)

    def answer(self, name, fact):
        control = self.page.locator(f'#answers [name="{name}"]')
        kind, closed = control.first.evaluate(
            "control => [control.type, Boolean(control.closest('details:not([open])'))]"
        )
        if closed:
            control.first.locator("xpath=ancestor::details/summary").click()
        typed = TYPED.get(name.rpartition(".")[2], str)(fact)
        if kind == "checkbox":
            control.check()
        elif kind == "radio":
            control.and_(self.page.locator(f'[value="{typed}"]')).check()
        elif kind == "select-one":
            control.select_option(typed)
        else:
            control.fill(typed)
