"""Catalogers typing and saving at once, on two web processes and one database, on loopback."""

import argparse
import json
import random
import statistics
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from http.client import HTTPConnection, HTTPException
from typing import Any
from urllib.parse import urlencode, urlsplit

from benchmarks.preview import book
from benchmarks.serving import scratch_database, server, sign_in

KEYS_BETWEEN_SAVES = 4
KEY_SECONDS = (0.15, 0.45)
PAGING_SECONDS = (0.5, 2.5)


@dataclass
class Cataloger:
    draft_id: int
    cookies: dict[str, str]
    confirmed: str = ""
    version: int = 0
    errors: list[str] = field(default_factory=list)
    seconds: dict[str, list[float]] = field(default_factory=lambda: {"preview": [], "save": []})

    def post(self, kind: str, address: str, data: dict[str, Any]) -> bytes | None:
        url = "/editor/preview/" if kind == "preview" else f"/drafts/{self.draft_id}/save/"
        headers = {
            "Content-Type": "application/x-www-form-urlencoded",
            "Cookie": "; ".join(f"{name}={value}" for name, value in self.cookies.items()),
            "X-CSRFToken": self.cookies["csrftoken"],
        }
        connection = HTTPConnection(urlsplit(address).netloc, timeout=30)
        start = time.perf_counter()
        try:
            connection.request("POST", url, urlencode(data, doseq=True), headers)
            response = connection.getresponse()
            body = response.read()
        except (OSError, HTTPException) as error:
            self.errors.append(f"{kind}: {error}")
            return None
        finally:
            connection.close()
        self.seconds[kind].append(time.perf_counter() - start)
        if response.status != 200:
            self.errors.append(f"{kind}: {response.status}")
            return None
        return body

    def work(self, addresses: list[str], form: dict[str, Any], until: float) -> None:
        """Types a few keys, saves, and turns some pages. Each request goes to either process."""
        chance, typed, serial = random.Random(self.draft_id), "", 0
        while time.monotonic() < until:
            time.sleep(chance.uniform(*PAGING_SECONDS))
            for _ in range(KEYS_BETWEEN_SAVES):
                typed += chance.choice("abcdefgh")
                self.post("preview", chance.choice(addresses), form | {"title": typed})
                time.sleep(chance.uniform(*KEY_SECONDS))
            serial += 1
            save = {"title": typed, "version": self.version, "tab": "bench", "serial": serial}
            if body := self.post("save", chance.choice(addresses), form | save):
                self.confirmed, self.version = typed, json.loads(body)["version"]


def run(count: int, seconds: int) -> bool:
    from extent_app.accounts.models import User
    from extent_app.drafts.models import Draft
    from extent_app.drafts.services import create_draft
    from tests.forms import form_data

    people = []
    for name in (f"cataloger{n}" for n in range(count)):
        cookies = sign_in(name)
        people.append(Cataloger(create_draft(author=User.objects.get(username=name)).pk, cookies))
    form = form_data(book(10))
    with server() as one, server() as two, ThreadPoolExecutor(count) as pool:
        until = time.monotonic() + seconds
        list(pool.map(lambda person: person.work([one, two], form, until), people))

    stored = Draft.objects.in_bulk()
    lost = sum(
        (stored[p.draft_id].title, stored[p.draft_id].version)
        != (p.confirmed, len(p.seconds["save"]))
        for p in people
    )
    errors = [error for person in people for error in person.errors]
    for kind in ("preview", "save"):
        taken = [second * 1000 for person in people for second in person.seconds[kind]]
        print(
            f"{len(taken):6,} {kind}s: median {statistics.median(taken):.0f} ms, "
            f"95th percentile {statistics.quantiles(taken, n=20)[-1]:.0f} ms"
        )
    print(
        f"{count} catalogers, {seconds} s: {len(errors)} errors, {lost} lost updates", *errors[:5]
    )
    return not errors and not lost


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--catalogers", type=int, choices=range(2, 201), default=50, metavar="N")
    parser.add_argument("--seconds", type=int, choices=range(1, 601), default=45, metavar="N")
    args = parser.parse_args(argv)
    with scratch_database():
        return 0 if run(args.catalogers, args.seconds) else 1
