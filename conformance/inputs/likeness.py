"""Whether something looks like a spring, however badly written.

What looks like one is read, and is an error if it cannot be; only the rest may be passed over. So these tests
lean towards yes.
"""

import re
from collections.abc import Iterable
from enum import Flag, auto
from functools import lru_cache

from conformance.base.text import upper_cyrillic
from conformance.inputs.citations import Citations
from conformance.inputs.keys import AnyKey, Key

# All patterns are for `upper_cyrillic` text.
# The noun, even misspelt; but not «шайба пружинная», «шайба пруж.», «тарелка пружины» or "spring washer".
_NOUN = re.compile(
    r"(?<![А-Я])ПРУЖ[А-Я]{0,3}А(?![А-Я])|^\W*ПРУЖ(?![А-Я])|^\W*ПРУЖИНЫ\D*\d"
    rf"|\b{upper_cyrillic('spring')} *(?:$|[0-9,(])"
)
_THREE_CODES = re.compile(r"(?<![0-9.,-])[0-9I]{1,3} *-+ *[0-9I]{1,3} *-+ *[0-9IØ]")
# Enough of either form of designation to be known without the word or the standard.
_UNMISTAKABLE_CODES = re.compile(
    r"(?<![0-9.,-])[0-9] *- *[0-9]{1,3}(?: *- *[0-9]){2} *- *[0-9]"
    r"|^ *(?:[0-9]|I{1,3}) *- *(?:[0-9]|I{1,3}) *- *[0-9.,]+ +[0-9]*[А-Я]"
)
_ANY_STANDARD = re.compile(r"(?<![А-Я])Г?ОСТ[ Р]*[0-9]")
_ENOUGH_KEYS = 3


class Sign(Flag):
    """What in a text speaks of a spring."""

    NONE = 0
    NOUN = auto()
    CODES = auto()
    CITATION = auto()


def is_telling(key: Key) -> bool:
    """Whether a key speaks of springs, as `wire_diameter` and `F2` do, and `name` or `size` do not."""
    return key.is_symbol or "_" in key.field.key or key.field.unit is not None


def are_spec_keys(keys: Iterable[Key]) -> bool:
    """A telling name counts for two, a symbol for one, and all other keys together for one."""
    weights = {key.field.key: 1 if key.is_symbol else 2 if is_telling(key) else 0 for key in keys}
    return sum(weights.values()) + (0 in weights.values()) >= _ENOUGH_KEYS


class Likeness:
    def __init__(self, keys: AnyKey, citations: Citations) -> None:
        self._keys = keys
        self._citations = citations
        self.signs = lru_cache(maxsize=4096)(self._signs)

    def has_codes(self, text: str) -> bool:
        """Whether a text is meant as a designation, or as the start of one."""
        return Sign.CODES in self.signs(text)

    def is_designation(self, text: str) -> bool:
        """Whether a text has codes and ends with one of our standards. It may still not parse."""
        citation = self._citations.find(text) if self.has_codes(text) else None
        return citation is not None and not any(map(str.isalnum, text[citation.end :]))

    def identifies(self, name: str, text: str) -> bool:
        """Whether a key and its value name a spring or its standard."""
        key = self._keys.find(name)
        return key is not None and self._identifies(key, text)

    def _identifies(self, key: Key, text: str) -> bool:
        if key.field.key in ("standard", "designation"):
            return bool(_ANY_STANDARD.search(upper_cyrillic(text)) or self.signs(text))
        return key.field.key == "name" and self.has_codes(text)

    def is_spec(self, pairs: Iterable[tuple[str, str]]) -> bool:
        """Whether keys, with the text of their values, are meant as a spec."""
        known = [(key, text) for name, text in pairs if (key := self._keys.find(name))]
        # The keys alone settle most specs, and cost far less than a look at the values.
        return are_spec_keys(key for key, _ in known) or any(self._identifies(*pair) for pair in known)

    def _signs(self, text: str) -> Sign:
        capitals = upper_cyrillic(text)
        signs = Sign.NOUN if _NOUN.search(capitals) else Sign.NONE
        if self._citations.is_mentioned(capitals):
            signs |= Sign.CITATION
        if (signs and _THREE_CODES.search(capitals)) or _UNMISTAKABLE_CODES.search(capitals):
            signs |= Sign.CODES
        return signs
