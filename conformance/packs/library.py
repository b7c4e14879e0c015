"""All the packs of a run. Validating and parsing them is slow, so the outcome is cached by their content."""

import marshal
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from conformance.base.cache import cached
from conformance.base.resources import GRAMMARS
from conformance.base.text import Text, fold
from conformance.base.validation import fault
from conformance.expressions.syntax import Tree
from conformance.model.fields import Vocabulary
from conformance.model.report import Digest
from conformance.packs.definitions import define, without_places
from conformance.packs.folders import COMMON, Folder, read_common, read_packs
from conformance.packs.names import build_fields, build_units
from conformance.packs.pack import Pack

_NAME_TAKEN = Text("another pack already goes by “{name}”", "имя «{name}» уже занято другим пакетом")


class Library(NamedTuple):
    packs: Mapping[str, Pack]
    vocabulary: Vocabulary
    common: Digest
    image: bytes
    """What it was made from, for a worker process to make the same."""

    @property
    def standard_names(self) -> dict[str, str]:
        return {key: pack.standard.name for key, pack in self.packs.items()}

    def digests(self, standards: set[str]) -> tuple[Digest, ...]:
        used = (pack for pack in self.packs.values() if pack.id in standards)
        return (self.common, *(Digest(*entry) for pack in used for entry in pack.digests.items()))


def load_library(extra: Sequence[Path] = ()) -> Library:
    """The bundled packs and those in the extra folders. Any fault in any of them raises `InputError`."""
    common, folders = read_common(), list(read_packs(extra))
    slot = "packs-extended" if extra else "packs"
    return from_image(cached(slot, _ingredients([common, *folders]), lambda: _make_image(common, folders)))


@cache
def from_image(image: bytes) -> Library:
    shared, definitions, trees, common_sha256 = marshal.loads(image)
    packs = {key: Pack(definition, trees) for key, definition in definitions.items()}
    fields = build_fields(shared["fields"], build_units(shared), {})
    measurements = build_fields(shared["measurements"], build_units(shared), fields)
    for pack in packs.values():
        fields |= {key: field for key, field in pack.standard.fields.items() if key not in fields}
        measurements |= {key: field for key, field in pack.measurements.items() if key not in measurements}
    vocabulary = Vocabulary({key: pack.standard for key, pack in packs.items()}, fields, measurements)
    return Library(packs, vocabulary, Digest(COMMON, common_sha256), image)


def _make_image(common: Folder, folders: list[Folder]) -> bytes:
    shared, definitions = define(common, folders)
    trees: dict[str, Tree] = {}
    owners: dict[str, str] = {}
    for definition in definitions.values():
        pack = Pack(definition, trees)
        pack.compile_all()
        for name in (pack.id, pack.standard.name, *pack.standard.aliases):
            if owners.setdefault(fold(name), pack.id) != pack.id:
                raise fault(name, _NAME_TAKEN.fill(name=name))
    return marshal.dumps(without_places([shared, definitions, trees, common.sha256]))


def _ingredients(folders: list[Folder]) -> Iterator[bytes]:
    """All that the image depends on: the packs, and the code and grammar that read them."""
    for folder in folders:
        yield folder.sha256.encode()
    here = Path(__file__).parent
    for path in (
        *sorted(here.glob("*.*")),
        here.parent / "expressions/syntax.py",
        GRAMMARS / "expression.lark",
    ):
        yield path.read_bytes()
