import csv
import multiprocessing
from concurrent import futures
from functools import partial
from pathlib import Path

import pytest

from conformance.runs.batch import WORKED_SPRINGS

COUNT = 420


@pytest.fixture
def table(spec_of, write_spec):
    """Every third spring is overloaded, and the seventh cannot be read."""
    specs = [
        spec_of(name=f"s{n}", working_force="x" if n == 7 else 110 if n % 3 == 0 else 100)
        for n in range(COUNT)
    ]
    with Path("springs.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, specs[0])
        writer.writeheader()
        writer.writerows(specs)
    return "springs.csv"


def use_pool(monkeypatch, pool):
    monkeypatch.setattr(futures, "ProcessPoolExecutor", pool)


def test_workers_give_the_same_output_even_under_spawn(table, springcheck, monkeypatch):
    alone = springcheck("check", table, "--jobs", 1)
    assert "Springs: 419; conform: 279, fail: 140" in alone.out
    use_pool(
        monkeypatch, partial(futures.ProcessPoolExecutor, mp_context=multiprocessing.get_context("spawn"))
    )
    assert springcheck("check", table, "--jobs", 3) == alone


def test_without_workers_the_run_goes_on_alone(table, springcheck, monkeypatch):
    def refuse(*_, **__):
        raise OSError("no semaphores here")

    use_pool(monkeypatch, refuse)
    assert "Springs: 419; conform: 279, fail: 140" in springcheck("check", table, "--jobs", 2).out


def test_many_files_keep_their_order(write_spec, springcheck):
    names = [write_spec(f"specs/{n:03}.yaml", "ost-1-14002-81") for n in range(COUNT)]
    assert [
        item["source"] for item in springcheck("check", "specs", "-j", 2, "-f", "json").json["items"]
    ] == names


def test_remedies_are_sought_only_for_the_springs_shown_in_full(table, springcheck):
    out = springcheck("check", table, "--jobs", 1).out
    assert (out.count("[working-stress]"), out.count("table А.2"), out.count("would conform")) == (
        140,
        140,
        WORKED_SPRINGS,
    )
