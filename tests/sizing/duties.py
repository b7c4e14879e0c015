"""The requirements of the standards' own examples."""

from pathlib import Path

import yaml

EXAMPLES = Path(__file__).parents[2] / "examples" / "design"
COILS = (EXAMPLES / "coils.csv").read_text(encoding="utf-8")


def _example(name):
    return yaml.load((EXAMPLES / f"{name}.yaml").read_bytes(), yaml.BaseLoader)


OST_14001, OST_14002 = _example("ost-1-14001"), _example("ost-1-14002")
ANNEX_G = _example("gost-r-50753")
EXAMPLE_1, EXAMPLE_2, EXAMPLE_3 = (_example(f"gost-13765-{number}") for number in (1, 2, 3))
COMPUTED = EXAMPLE_1 | {"tensile_strength": 2300}
