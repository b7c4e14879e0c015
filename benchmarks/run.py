"""Times springcheck beside check-jsonschema and PyYAML's bare C composer.

Run `python benchmarks/run.py` where springcheck and check-jsonschema are installed. Needs Linux or macOS.
"""

import argparse
import json
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import corpus

COMPOSER = """
import pathlib, sys, yaml
for path in pathlib.Path(sys.argv[1]).iterdir():
    yaml.compose(path.read_text(encoding="utf-8"), yaml.CSafeLoader)
"""


class Timing(NamedTuple):
    seconds: float
    megabytes: float
    """The peak of the largest process."""


def measure(command: list[str], folder: Path, repeats: int, statuses: tuple[int, ...] = (0, 1)) -> Timing:
    """The median of several runs."""
    runs = []
    for _ in range(repeats):
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        runs.append(
            Timing(
                time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
            )
        )
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in statuses:
            raise SystemExit(f"{command[:3]} ended with status {process.returncode}")
    return Timing(statistics.median(run.seconds for run in runs), max(run.megabytes for run in runs))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--files", type=int, default=10_000)
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    count, repeats = options.files, options.repeats
    print(
        f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    )
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["SPRINGCHECK_CACHE"] = str(folder / "cache")
        files = [str(path.relative_to(folder)) for path in corpus.write_files(folder / "specs", count)]
        ours, theirs = ["springcheck", "check"], ["check-jsonschema", "--schemafile", "schema.json"]

        def row(title: str, command: list[str], times: int = repeats, base: Timing | None = None) -> Timing:
            timing = measure(command, folder, times, (0,) if command[0] != "springcheck" else (0, 1))
            ratio = f"{timing.seconds / base.seconds:6.2f} ×" if base else ""
            print(f"{title:48}{timing.seconds:8.2f} s{timing.megabytes:6.0f} MB  {ratio}", flush=True)
            return timing

        row("1 file, springcheck, empty cache", [*ours, files[0]], 1)
        (folder / "schema.json").write_text(json.dumps(corpus.schema()))
        base = row("1 file, check-jsonschema", [*theirs, files[0]], 5 * repeats)
        row("1 file, springcheck", [*ours, files[0]], 5 * repeats, base)
        row("1 file with a designation, springcheck", [*ours, files[2]], 5 * repeats, base)
        base = row(f"{count} files, check-jsonschema", [*theirs, *files])
        row(f"{count} files, the C composer alone", [sys.executable, "-c", COMPOSER, "specs"], base=base)
        row(f"{count} files, springcheck", [*ours, "specs"], base=base)
        row(f"{count} files, springcheck --jobs 1", [*ours, "specs", "--jobs", "1"], base=base)
        row(f"{count} files, springcheck --format json", [*ours, "specs", "--format", "json"], base=base)
        small, large = (corpus.write_table(folder / f"{rows}.csv", rows) for rows in (count, 10 * count))
        base = row(f"{count} rows, springcheck", [*ours, small.name])
        row(f"{10 * count} rows, springcheck", [*ours, large.name], base=base)


if __name__ == "__main__":
    main()
