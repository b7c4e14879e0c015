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


def measure(command: list[str], folder: Path) -> Timing:
    start = time.perf_counter()
    process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    # Some of the specs fail, so springcheck may end with 1.
    if process.returncode not in ((0, 1) if command[0] == "springcheck" else (0,)):
        raise SystemExit(f"{command[:3]} ended with status {process.returncode}")
    return Timing(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def compare(commands: dict[str, list[str]], folder: Path, rounds: int) -> None:
    """Against the first. They run in turns, so that a machine whose speed drifts treats all alike."""
    timings = [[measure(command, folder) for command in commands.values()] for _ in range(rounds)]
    medians = [statistics.median(timing.seconds for timing in runs) for runs in zip(*timings, strict=True)]
    for title, seconds, runs in zip(commands, medians, zip(*timings, strict=True), strict=True):
        peak = max(timing.megabytes for timing in runs)
        print(f"| {title} | {seconds:.2f} s | {seconds / medians[0]:.2f} | {peak:.0f} MB |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--files", type=int, default=10_000)
    parser.add_argument("--rounds", type=int, default=5)
    options = parser.parse_args()
    count, rounds = options.files, options.rounds
    print(
        f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    )
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["SPRINGCHECK_CACHE"] = str(folder / "cache")
        files = [str(path.relative_to(folder)) for path in corpus.write_files(folder / "specs", count)]
        (folder / "schema.json").write_text(json.dumps(corpus.schema()))
        ours, theirs = ["springcheck", "check"], ["check-jsonschema", "--schemafile", "schema.json"]
        print(f"The first run, which fills the cache: {measure([*ours, files[0]], folder).seconds:.2f} s")
        print("| Run | Time | Against the first of its group | Memory |\n|---|---|---|---|")
        one_file = {
            "**1 file**, check-jsonschema": [*theirs, files[0]],
            "springcheck": [*ours, files[0]],
            "springcheck, a spec with a designation": [*ours, files[2]],
        }
        compare(one_file, folder, 4 * rounds)
        many_files = {
            f"**{count:,} files**, check-jsonschema": [*theirs, *files],
            "PyYAML's C composer alone": [sys.executable, "-c", COMPOSER, "specs"],
            "springcheck": [*ours, "specs"],
            "springcheck `--jobs 1`": [*ours, "specs", "--jobs", "1"],
            "springcheck `--format json`": [*ours, "specs", "--format", "json"],
        }
        compare(many_files, folder, rounds)
        tables = {rows: corpus.write_table(folder / f"{rows}.csv", rows) for rows in (count, 10 * count)}
        compare(
            {f"**{rows:,} rows**, springcheck": [*ours, path.name] for rows, path in tables.items()},
            folder,
            rounds,
        )


if __name__ == "__main__":
    main()
