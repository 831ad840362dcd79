"""The checks: each looks at a book and says what is wrong, or worth another look."""

from extent_app.engine.standard import Work


def check_runs(work: Work) -> None:
    for entry in work.book.entries:
        if fault := entry.fault:
            missing = fault.code == "missing-number"
            work.find_in(
                entry,
                "warning" if missing else "error",
                fault.code,
                fault.message,
                "numbered",
                fault.key,
            )


CHECKS = (check_runs,)
