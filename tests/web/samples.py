"""Input that the page's tests share."""

from pathlib import Path

DESIGNATION = "Пружина 1-9-1-1-42-1-ОСТ 1 14002-81"
NO_SUCH_SIZE = "Пружина 1-999-1-1-42-1-ОСТ 1 14002-81"
SPEC = (Path(__file__).parents[2] / "specs" / "annex-g.yaml").read_text(encoding="utf-8")
FAILING_SPEC = SPEC.replace("temperature_max: 500", "temperature_max: 900")
PARTS_LIST = f"Наименование;Кол.\r\n{DESIGNATION};4\r\n{NO_SUCH_SIZE};2\r\n".encode("cp1251")
