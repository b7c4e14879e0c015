"""Distinct, plausible specs across the four standards. About one in seven does not conform."""

import csv
import math
import random
from collections.abc import Iterator
from pathlib import Path

Spec = dict[str, str]


def specs(count: int, seed: int = 1) -> Iterator[Spec]:
    chance = random.Random(seed)
    makers = (_special_alloy, _round_steel, _carbon_catalogue, _alloy_catalogue)
    for number in range(count):
        overload = 1.3 if chance.random() < 0.15 else 1.0
        yield {"name": f"Spring {number}", **makers[number % len(makers)](chance, overload)}


def write_files(folder: Path, count: int) -> list[Path]:
    folder.mkdir()
    paths = []
    for number, spec in enumerate(specs(count)):
        paths.append(folder / f"{number}.yaml")
        paths[-1].write_text("".join(f"{key}: {value}\n" for key, value in spec.items()), encoding="utf-8")
    return paths


def write_table(path: Path, count: int) -> Path:
    with path.open("w", encoding="utf-8", newline="") as file:
        table = csv.DictWriter(file, _keys(), delimiter=";")
        table.writeheader()
        table.writerows(specs(count))
    return path


def schema() -> dict[str, object]:
    """Just the keys in use. The published schema, with its aliases, would slow the rival unfairly."""
    properties = {key: {"type": ["string", "number"]} for key in _keys()}
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _keys() -> list[str]:
    return list(dict.fromkeys(key for spec in specs(8) for key in spec))


def _special_alloy(chance: random.Random, overload: float) -> Spec:
    wire, coils = chance.choice((2.5, 3, 4, 5, 6)), chance.randint(5, 8)
    mean = round(wire * chance.uniform(6.5, 9.5), 1)
    force = round(chance.uniform(170, 193) * overload * math.pi * wire**3 / (8 * mean), 1)
    length = (coils + 1.5) * wire + 1.2 * force * 8 * mean**3 * coils / (68000 * wire**4)
    return {
        "standard": "ГОСТ Р 50753-95",
        "kind": "compression",
        "class": "2",
        "precision_group": "2",
        "material": "ХН77ТЮР",
        "loading": "static",
        "temperature_min": str(chance.randint(-253, 0)),
        "temperature_max": "500",
        "service_hours": str(chance.randint(101, 500)),
        "wire_diameter": str(wire),
        "outer_diameter": f"{mean + wire:.1f} ±0.5",
        "active_coils": str(coils),
        "total_coils": f"{coils + 2} -0.3",
        "ground_coils": "1.5",
        "free_length": f"{length:.1f} ±0.5",
        "working_force": f"{force} ±10%",
        "max_force": f"{1.2 * force:.1f}",
        "hot_setting_strain": "5e-4",
        "hot_setting_temperature": str(chance.randint(530, 550)),
        "hot_setting_minutes": str(chance.randint(5, 60)),
    }


def _round_steel(chance: random.Random, overload: float) -> Spec:
    wire, coils = chance.choice((1.2, 1.4, 1.6, 2, 2.5)), chance.randint(8, 30)
    mean = round(wire * chance.uniform(6.5, 8), 2)
    greatest = round(chance.uniform(900, 1000) * overload * math.pi * wire**3 / (8 * mean), 1)
    return {
        "standard": "ГОСТ 13765-86",
        "kind": "compression",
        "class": "2",
        "tensile_strength": "2300",
        "max_speed": f"{chance.uniform(1, 5):.1f}",
        "wire_diameter": str(wire),
        "outer_diameter": f"{mean + wire:.2f}",
        "active_coils": str(coils),
        "total_coils": str(coils + 1.5),
        "ground_coils": "1.5",
        "preload_force": f"{0.2 * greatest:.1f}",
        "working_force": f"{0.8 * greatest:.1f}",
        "max_force": str(greatest),
    }


def _carbon_catalogue(chance: random.Random, overload: float) -> Spec:
    return _catalogue(chance, overload, "ОСТ 1 14001-81", chance.randint(45, 54))


def _alloy_catalogue(chance: random.Random, overload: float) -> Spec:
    return _catalogue(chance, overload, "ОСТ 1 14002-81", chance.randint(1, 10))


def _catalogue(chance: random.Random, overload: float, standard: str, size: int) -> Spec:
    """Sizes of 2 mm wire, for which any whole length gives a workable number of coils."""
    version, precision, winding, coating = (chance.randint(1, most) for most in (2, 3, 2, 2))
    codes = f"{version}-{size}-{precision}-{winding}-{chance.randint(30, 200)}-{coating}"
    return {
        "designation": f"Пружина {codes}-{standard}",
        "temperature_min": str(chance.randint(-60, 0)),
        "temperature_max": str(round(chance.randint(50, 60) * overload)),
    }
