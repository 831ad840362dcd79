"""Square brackets that hold a page's number where DCRMR has a count: `[3]-6`, `[29-32]`."""

from extent_app.engine.numerals import Kind, write_numeral
from extent_app.engine.reading import vocabulary as v
from extent_app.engine.reading.syntax import Sequence, Statement
from extent_app.engine.reading.tokens import Token


def bracketed_count(
    statement: Statement, sequence: Sequence, reached: int, after: Sequence | None
) -> int | None:
    """How many unnumbered pages a sequence stands for, if not simply its arabic number."""
    first, last = sequence.first, sequence.last
    if last is None or not last.bracket:
        return None
    log = statement.log
    start, end = (first or last).bracket - 1, sequence.end
    if first is not None:
        count = last.value - first.value + 1
        if not first.bracket or count < 1 or (first.bracket != last.bracket and count > 2):
            return None
        log.change("inferred-number", start, end, f"[{count}]")
        return count
    follows_on = reached > 0 and last.value == reached + 1
    if last.meaning == "arabic":
        return 1 if statement.formula and follows_on else None
    count = last.value
    leads_on = after is not None and after.first is not None and after.first.value == count + 1
    if follows_on or last.text == "l" or last.meaning == "marked":
        count = 1
    log.change("roman-in-brackets", start, end, f"[{count}]")
    if last.value > 1 and (count == 1 or leads_on) and not (statement.formula and follows_on):
        read_as = "one unnumbered page" if count == 1 else f"{count} unnumbered pages"
        message = (
            f"{log.quote(start, end)} may be a count or a page's number. It was read as {read_as}."
        )
        log.find("warning", "bracketed-number", message, "6.21.4225.1")
    return count


def printed_ends(
    statement: Statement, sequence: Sequence, first: Token, last: Token
) -> tuple[bool, Token, Token, bool]:
    """Of `[3]-6`: an unnumbered page before, the printed numbers 4 and 6, and none after."""
    log = statement.log
    start = first.bracket - 1 if first.bracket else first.start
    from_one = first.value == 1 and first.meaning != "marked"
    leading = bool(first.bracket) and not from_one and not sequence.corrected_first
    trailing = bool(last.bracket)
    if first.value >= last.value or "marked" in (first.meaning, last.meaning):
        leading = trailing = False
    printed_first = _step(first, 1) if leading else first
    printed_last = _step(last, -1) if trailing else last
    numbers = printed_last.text if from_one else f"{printed_first.text}-{printed_last.text}"
    words = "[1], " * leading + numbers + ", [1]" * trailing
    log.change("inferred-number", start, statement.bracket_end(last), words)
    if not from_one or last.bracket:
        message = (
            f"{log.quote(start, statement.bracket_end(last))} does not say which number is printed "
            f"first or last. It was read as “{words}”."
        )
        log.find("warning", "bracketed-number", message, "6.21.4225.1")
    return leading, printed_first, printed_last, trailing


def _step(number: Token, step: int) -> Token:
    value = number.value + step
    kind: Kind = "roman" if number.meaning == "roman" else "arabic"
    text = write_numeral(value, kind, number.text.isupper())
    return Token(v.NUMBER, text, number.start, number.end, number.meaning, value)
