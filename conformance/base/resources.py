"""Where the rule packs and grammars that ship with the product are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries both folders inside the package; a checkout keeps them at its top level.
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
GRAMMARS = _ROOT / "grammars"
