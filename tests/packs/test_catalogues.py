"""Every row of the two ОСТs against their own formulas, with the known contradictions named."""

import csv
import math
from pathlib import Path

import pytest

CARBON, ALLOY = "ost-1-14001-81", "ost-1-14002-81"
KGF = 9.8
BANDS = {"3-6": 6, "7-10": 10, "11-20": 20, "22-30": 30, "32-50": 50, "52-65": 65}

CONTRADICTIONS = {
    CARBON: {
        "rated_force": {50, 100, 129, 136},
        "rated_control_force": {8, 57, 116},
        "coil_deflection": {19, 117},
        "coil_length": {127},
        "coil_mass": {45, 55, 119, 123, 134},
        "tolerance_band": {11, 12, 13, 16, 17, 18, 20, 21, 22, 23, 24, 26, 27, 28, 29, 30, 34, 41, 63},
    },
    ALLOY: {
        "rated_force": {29, 43, 69},
        "coil_deflection": {61},
        "coil_mass": {46, 75},
        "tolerance_band": {28, 40},
    },
}


@pytest.fixture(params=[CARBON, ALLOY])
def standard(request):
    return request.param


@pytest.fixture
def sizes(library, standard):
    """Each size's cells by column, as tuples of readings."""
    table = library.packs[standard].tables["sizes"]
    return {int(size.text): {head.text: cell.readings for head, cell in row} for size, row in table.root}


def mended(row):
    """The row with the computed reading of each contradicted figure."""
    return {column: readings[-1] for column, readings in row.items()}


def test_the_contradictions_are_exactly_the_known_ones(standard, sizes):
    found = {}
    for size, row in sizes.items():
        for column, readings in row.items():
            if len(readings) > 1:
                found.setdefault(column, set()).add(size)
    assert found == CONTRADICTIONS[standard]
    assert list(sizes) == list(range(1, 141 if standard == CARBON else 81))


def test_geometry_and_mass_follow_the_formulas(sizes):
    for size, row in sizes.items():
        row = mended(row)
        wire, outer = row["wire_diameter"], row["outer_diameter"]
        length = math.hypot(math.pi * (outer - wire), wire)
        assert row["hook_radius"] == pytest.approx(outer / 2 - wire), size
        # The tables take π as 3.14 and leave out the helix, which is up to 0.25 %.
        assert row["coil_length"] == pytest.approx(length, rel=0.0035, abs=0.06), size
        assert row["coil_mass"] == pytest.approx(
            0.00785 * math.pi * wire**2 / 4 * length, rel=0.007, abs=0.007
        ), size


def test_force_and_deflection_follow_the_formulas(standard, sizes):
    for size, row in sizes.items():
        row = mended(row)
        wire, force, is_hot = (
            row["wire_diameter"],
            row["rated_force"],
            row.get("rated_temperature_max") == 150,
        )
        mean = row["outer_diameter"] - wire
        curvature = (4 * mean / wire - 1) / (4 * mean / wire - 4) + 0.615 * wire / mean
        if standard == ALLOY:
            stress, modulus = 833, 74480
        else:
            stress = ((705, 529) if wire <= 0.8 else (646, 490) if wire <= 1.5 else (578, 431))[is_hot]
            modulus = 78400 * (0.95 if is_hot else 0.985)
        assert 0.968 < force / (math.pi / 8 * wire**3 / (mean * curvature) * stress) < 1.015, size
        ratio = row["coil_deflection"] / (8 * force * mean**3 / (wire**4 * modulus))
        assert (0.74 if is_hot else 0.98) < ratio < 1.02, size
        if is_hot:
            assert row["rated_control_force"] == pytest.approx(force / 0.95, rel=0.012), size


def test_newtons_agree_with_the_printed_kgf(standard, sizes):
    file, column, step = ("ost14001", 3, 0.015) if standard == CARBON else ("ost14002", 2, 0.17)
    with (Path(__file__).with_name("second_reading") / f"{file}.csv").open() as rows:
        kgf = {int(row[0]): float(row[column]) for row in csv.reader(rows)}
    apart = {size for size, row in sizes.items() if abs(row["rated_force"][0] - KGF * kgf[size]) > step}
    # Size 136 contradicts the formula, not its kgf.
    assert apart == ({50, 100, 129} if standard == CARBON else {29, 43, 69})


def test_the_tolerance_band_goes_by_the_outer_diameter(sizes):
    for size, row in sizes.items():
        band = next(name for name, most in BANDS.items() if row["outer_diameter"][0] <= most)
        assert row["tolerance_band"][0] == band, size
