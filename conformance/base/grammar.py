"""The lark parsers, each built once."""

import io
from functools import cache
from typing import TYPE_CHECKING

from conformance.base.cache import cached
from conformance.base.resources import GRAMMARS

if TYPE_CHECKING:
    from lark import Lark


@cache
def parser(name: str, *starts: str) -> "Lark":
    """The LALR parser of `grammars/<name>.lark`."""
    import lark

    grammar = (GRAMMARS / f"{name}.lark").read_text(encoding="utf-8")

    def build() -> bytes:
        saved = io.BytesIO()
        lark.Lark(grammar, parser="lalr", start=list(starts) or "start").save(saved)
        return saved.getvalue()

    ingredients = (text.encode() for text in (grammar, lark.__version__, *starts))
    return lark.Lark.load(io.BytesIO(cached(f"grammar-{name}", ingredients, build)))
