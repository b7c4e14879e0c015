"""Over seeded random requirements: whatever is printed conforms and does what was asked."""

import math
import random

import pytest

from conformance.sizing import NothingConformsError

RUNS = 40


def spread(rng, low, high):
    """As likely in each decade."""
    return float(f"{math.exp(rng.uniform(math.log(low), math.log(high))):.3g}")


def catalogue_duty(rng, standard, forces, temperatures):
    force = spread(rng, *forces)
    duty = {"standard": standard, "working_force": force, "temperature_max": rng.choice(temperatures)}
    if rng.random() < 0.3:
        return duty | {"free_length": rng.randrange(80, 250)}
    return duty | {"working_deflection": spread(rng, 15, 150)}


def ost_14001(rng):
    return catalogue_duty(rng, "ОСТ 1 14001-81", (4, 500), (20, 60, 100, 150))


def ost_14002(rng):
    return catalogue_duty(rng, "ОСТ 1 14002-81", (80, 1500), (20, 60))


def gost_50753(rng):
    duty = {
        "standard": "ГОСТ Р 50753-95",
        "kind": rng.choice(("compression", "extension")),
        "working_force": f"{spread(rng, 5, 800)} ±{rng.choice((5, 10, 10, 20))}%",
        "working_deflection": spread(rng, 4, 60),
        "temperature_min": rng.choice((-253, -196, -100)),
        "temperature_max": rng.choice((-80, 20, rng.randrange(50, 700))),
        "service_hours": rng.choice((10, 100, 500, 1000)),
        "loading": "static",
        "index": rng.choice((None, rng.randrange(5, 11))),
    }
    if rng.random() < 0.3:
        duty |= {
            "loading": "cyclic",
            "cycles": rng.choice((1000, 100000)),
            "max_speed": spread(rng, 0.05, 0.6),
        }
    return duty


def gost_13765(rng):
    force = spread(rng, 5, 5000)
    # A wire of index 7 at about 800 MPa makes a coil this wide.
    diameter = 8 * math.sqrt(force / 35)
    return {
        "standard": "ГОСТ 13765-86",
        "kind": rng.choice(("compression", "extension")),
        "preload_force": round(force * rng.uniform(0, 0.6), 1),
        "working_force": force,
        "stroke": round(diameter * rng.uniform(0.5, 4), 1),
        "max_speed": spread(rng, 0.2, 8),
        "cycles": rng.choice((None, 100000, 10000000)),
        "outer_diameter": rng.choice((None, f"{0.8 * diameter:.1f}..{1.2 * diameter:.1f}")),
        "tensile_strength": rng.randrange(1400, 2600, 50),
    }


def asked_stiffness(duty, force):
    if "stroke" in duty:
        return (force - duty["preload_force"]) / duty["stroke"]
    return force / duty["working_deflection"] if "working_deflection" in duty else None


@pytest.mark.parametrize("make_duty", [ost_14001, ost_14002, gost_50753, gost_13765])
def test_every_design_conforms_and_meets_its_duty(design, check, make_duty):
    rng = random.Random(make_duty.__name__)
    answered = 0
    for _ in range(RUNS):
        duty = make_duty(rng)
        try:
            (item,) = check(design(duty, lang=rng.choice(("en", "ru"))))
        except NothingConformsError:
            continue
        answered += 1
        got, force = item.quantities, float(str(duty["working_force"]).split()[0])
        assert item.result == "conforms", duty
        assert got["working_force"] == pytest.approx(force, rel=0.03), duty
        if stiffness := asked_stiffness(duty, force):
            assert got["stiffness"] == pytest.approx(stiffness, rel=0.03), duty
        for key in ("working_deflection", "stroke", "preload_force", "free_length", "temperature_max"):
            assert key not in duty or got[key] == duty[key], duty
        if duty.get("index"):
            assert got["index"] == pytest.approx(duty["index"], rel=0.0501), duty
        if duty.get("outer_diameter"):
            low, high = map(float, duty["outer_diameter"].split(".."))
            assert low <= got["outer_diameter"] <= high, duty
    assert answered >= 0.85 * RUNS
