"""What the commands' option parsers share."""

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import Any

from conformance.base.text import Language, Text

_OUTPUT = Text("write to this file instead of the terminal", "записать в этот файл, а не на экран")
_TOO_SMALL = Text("a whole number from {least} is needed", "нужно целое число не меньше {least}")
_LARGEST = 10**9


class Parser:
    """A command's parser, whose help is in the user's language."""

    def __init__(self, parser: argparse.ArgumentParser, lang: Language) -> None:
        self._parser = parser
        self.lang = lang

    def add(self, *names: str, about: Text, **settings: Any) -> None:
        self._parser.add_argument(*names, help=about.say(self.lang).replace("%", "%%"), **settings)

    def set_defaults(self, **defaults: object) -> None:
        self._parser.set_defaults(**defaults)

    def add_output(self) -> None:
        self.add("--output", "-o", about=_OUTPUT, metavar="FILE", type=Path)

    def whole_number(self, least: int) -> Callable[[str], int]:
        def read(text: str) -> int:
            if not (text.isascii() and text.isdigit() and least <= int(text[:20]) <= _LARGEST):
                raise argparse.ArgumentTypeError(_TOO_SMALL.say(self.lang, least=least))
            return int(text)

        return read
