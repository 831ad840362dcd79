"""Time an audit against pymarc's bare read of the same file, and see that its memory stays flat."""

import argparse
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import redirect_stderr, redirect_stdout
from functools import partial
from pathlib import Path
from statistics import fmean

import pymarc

from extent_app.cli.main import main as extent
from extent_app.marc import Field, Record
from extent_app.marc.formats import iso2709

TIME_TARGET, MEMORY_TARGET = 3.0, 1.2
# With its 001, 300 and any Signatures note, a record has some 20 fields and 1,000 bytes.
OTHER_FIELDS = (
    "003 XxU",
    "005 20200101120000.0",
    "008 200101s1730    enk           000 p eng d",
    "035 $a(XxU)000000001",
    "040 $aXxU$beng$cXxU$dXxU$dXxC",
    "100 $aAuthor, Anne,$d1700-1748.",
    "245 $aA poem on the seasons of the year :$bin four books /$cby a lady of Besançon.",
    "250 $aThe second edition.",
    "260 $aLondon :$bprinted for the author, and sold by the booksellers,$c1730.",
    "500 $aWith a half-title, and a list of the subscribers.",
    "500 $aPrice on the title page: one shilling.",
    "510 $aShort-title catalogue,$cT000001",
    "650 $aSeasons$vPoetry$vEarly works to 1800.",
    "655 $aPoems$zEngland$y18th century.$2rbgenr",
    "700 $aPrinter, John,$d-1760,$eprinter.",
    "752 $aGreat Britain$bEngland$dLondon.",
    "852 $aXxU$bRare books$hPR3732$i.S4 1730",
)
ROMAN = ("iv", "vi", "viii", "x", "xii", "xvi", "xx", "xxiv", "xxxii")
PEAK = """
import resource, sys
from extent_app.cli.main import main
main(sys.argv[2:])
status = open("/proc/self/status").read() if sys.platform == "linux" else ""
# On Linux, ru_maxrss would start from the peak of the process that started this one.
peak = status.split("VmHWM:")[1].split()[0] if status else resource.getrusage(0).ru_maxrss // 1024
open(sys.argv[1], "w").write(str(peak))
"""


def statements(chance: random.Random) -> Iterator[str]:
    """Distinct statements, in the old forms that a catalog is full of."""
    seen = set()
    while True:
        last = chance.randint(8, 900)
        sequences = [f"[{2 * chance.randint(1, 12)}]"] * (chance.random() < 0.6)
        sequences += [chance.choice(ROMAN)] * (chance.random() < 0.35)
        sequences.append(f"{last} [i.e. {last + 2}]" if chance.random() < 0.08 else str(last))
        sequences += [f"[{2 * chance.randint(1, 9) - last % 2}]"] * (chance.random() < 0.7)
        text = chance.choice((", ", ",")).join(sequences) + " p."
        if chance.random() < 0.15:
            text += f", [{chance.randint(2, 30)}] leaves of plates"
        if text not in seen:
            seen.add(text)
            yield text


def field(line: str) -> Field:
    if line < "010":
        return Field(line[:3], data=line[4:])
    return Field(line[:3], tuple((part[0], part[1:]) for part in line.split("$")[1:]))


def write_catalog(path: Path, count: int) -> None:
    chance, others = random.Random(1), [field(line) for line in OTHER_FIELDS]
    with path.open("wb") as file:
        for number, statement in zip(range(count), statements(chance), strict=False):
            own = [f"001 b{number}", f"300 $a{statement} ;$c20 cm (8vo)"]
            if number % 10 == 0:
                own.append(
                    f"500 $aSignatures: A-{chance.choice('CFKPTZ')}⁸ a{chance.choice('²⁴')}."
                )
            fields = sorted([*others, *map(field, own)], key=lambda each: each.tag)
            file.write(iso2709.write(Record("00000nam a2200000   4500", tuple(fields)), "a record"))


def bare_read(path: Path) -> None:
    with path.open("rb") as file:
        for _ in pymarc.MARCReader(file):
            pass


def audit(path: Path, *flags: str) -> None:
    with Path(os.devnull).open("w") as nowhere, redirect_stdout(nowhere), redirect_stderr(nowhere):
        extent(["audit", str(path), *flags])


def mean_seconds(tasks: Sequence[Callable[[], None]], rounds: int) -> list[float]:
    """Processor time, taking turns, so that other work on the machine slows all alike."""
    times: list[list[float]] = [[] for _ in tasks]
    for _ in range(rounds):
        for task, taken in zip(tasks, times, strict=True):
            start = time.process_time()
            task()
            taken.append(time.process_time() - start)
    return [fmean(taken) for taken in times]


def peak_megabytes(path: Path) -> float:
    answer = path.with_suffix(".peak")
    flags = ["audit", str(path), "--json", "--report", str(path.with_suffix(".csv"))]
    command = [sys.executable, "-c", PEAK, str(answer), *flags]
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
    return int(answer.read_text()) / 1024


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--records", type=int, default=20_000, help="memory: ten times as many")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--no-memory", action="store_true", help="leave out the long run")
    args = parser.parse_args(argv)
    with tempfile.TemporaryDirectory() as folder:
        small, large = Path(folder, "small.mrc"), Path(folder, "large.mrc")
        write_catalog(small, args.records)
        read = partial(bare_read, small)
        tasks = (read, partial(audit, small), read, partial(audit, small, "--json"))
        before, plain, between, as_json = mean_seconds(tasks, args.rounds)
        bare = (before + between) / 2
        print(f"{args.records:,} records, {small.stat().st_size / 2**20:.0f} MB")
        print(f"pymarc's bare read   {bare:6.2f} s")
        for name, taken in (("extent audit", plain), ("extent audit --json", as_json)):
            print(f"{name:20} {taken:6.2f} s  {taken / bare:.2f} times (target {TIME_TARGET})")
        met = max(plain, as_json) / bare <= TIME_TARGET
        if not args.no_memory and os.name == "posix":
            write_catalog(large, 10 * args.records)
            low, high = peak_megabytes(small), peak_megabytes(large)
            print(
                f"peak memory          {low:.1f} MB, and {high:.1f} MB with ten times the records: "
                f"{high / low:.2f} times (target {MEMORY_TARGET})"
            )
            met = met and high / low <= MEMORY_TARGET
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
