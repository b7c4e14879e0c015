"""The paths that the settings leave out. Where the command is run, and how a path is typed, play no part."""

import os
import re
from collections.abc import Sequence
from fnmatch import translate
from itertools import accumulate
from pathlib import Path


class Exclusions:
    def __init__(self, patterns: Sequence[str], base: Path) -> None:
        self._base = base
        flags = re.IGNORECASE if os.name == "nt" else 0
        self._pattern = re.compile("|".join(map(_expression, patterns)), flags) if patterns else None

    def prefix(self, folder: str) -> str:
        """What stands before the name of a folder's entry in its path from the base."""
        if self._pattern is None:
            return ""
        path = _relative(folder or ".", self._base)
        if path.startswith("../"):  # a link or a mapped drive may still lead inside
            real = _relative(os.path.realpath(folder), os.path.realpath(self._base))
            path = path if real.startswith("../") else real
        return path.removeprefix("./")

    def match(self, relative: str) -> bool:
        return self._pattern is not None and self._pattern.match(relative) is not None

    def cover(self, path: str) -> bool:
        """Whether a file is left out, or any folder between the base and it."""
        folder, name = os.path.split(path)
        parts = (self.prefix(folder) + name).split("/")
        return any(map(self.match, accumulate(parts, "{}/{}".format)))


def _relative(folder: str, base: str | Path) -> str:
    try:
        return os.path.relpath(folder, base).replace(os.sep, "/") + "/"
    except ValueError:  # on another drive
        return "../"


def _expression(pattern: str) -> str:
    glob = pattern.replace("\\", "/").rstrip("/")
    if glob.startswith("../"):
        return translate(glob)
    # As in .gitignore, a pattern may start at any folder below the base unless it is anchored there.
    start = "" if glob.startswith(("/", "./")) else "(?:.*/)?"
    glob = glob.removeprefix("**/").removeprefix("./").removeprefix("/")
    return rf"(?!\.\.(?:/|$)){start}{translate(glob)}"
