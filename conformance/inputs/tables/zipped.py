"""Surveys of the two formats that are XML in a zip archive: xlsx and ods."""

import posixpath
from collections.abc import Callable
from functools import lru_cache
from io import BytesIO
from xml.parsers import expat
from zipfile import ZipFile

from conformance.base.decoding import MEGABYTE
from conformance.base.errors import InputError
from conformance.base.text import Text
from conformance.inputs.tables.survey import BUILT_IN_FORMATS, PASSWORD, Survey, suffix_of

MAX_UNPACKED_BYTES = 256 * MEGABYTE

_UNPACKS_TOO_LARGE = Text(
    "unpacked, the workbook is over the limit of {limit} MB; split it",
    "в распакованном виде книга больше предела в {limit} МБ; разделите её на части",
).fill(limit=MAX_UNPACKED_BYTES // MEGABYTE)
_OTHER_FORMAT = Text(
    "this is not an xlsx, xls or ods workbook; save it as one",
    "это не книга xlsx, xls или ods; сохраните файл в одном из этих форматов",
)

Attributes = dict[str, str]


def survey_zipped(data: bytes) -> Survey:
    with ZipFile(BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise InputError(_UNPACKS_TOO_LARGE)
        package = _Package(archive)
        if package.has("xl/workbook.xml"):
            return _survey_xlsx(package)
        if not package.has("content.xml"):
            raise InputError(_OTHER_FORMAT)
        if any(tag == "encryption-data" for tag, _ in package.elements("META-INF/manifest.xml")):
            raise InputError(PASSWORD)
        survey = Survey()
        package.scan("content.xml", _OdsContent(survey).element)
        return survey


class _Package:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        # 1C and other exporters are careless of the case and the slashes in a part's name.
        self._names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}

    def has(self, part: str) -> bool:
        return part.lower() in self._names

    def scan(self, part: str, element: Callable[[str, Attributes], None]) -> None:
        """Calls `element` with each opening tag, keeping nothing: a sheet's XML is many times its data."""
        parser = expat.ParserCreate()
        parser.StartElementHandler = element
        with self._archive.open(self._names[part.lower()]) as stream:
            while chunk := stream.read(MEGABYTE):
                parser.Parse(chunk)
        parser.Parse(b"", True)

    def elements(self, part: str) -> list[tuple[str, Attributes]]:
        found: list[tuple[str, Attributes]] = []
        if self.has(part):
            self.scan(part, lambda tag, attributes: found.append((_local(tag), attributes)))
        return found


@lru_cache(maxsize=256)
def _local(name: str) -> str:
    return name.rpartition(":")[2]


def _survey_xlsx(package: _Package) -> Survey:
    relations = package.elements("xl/_rels/workbook.xml.rels")
    targets = {
        attributes["Id"]: attributes["Target"] for tag, attributes in relations if tag == "Relationship"
    }
    suffixes = _suffixes_by_style(package)
    survey = Survey()
    for tag, attributes in package.elements("xl/workbook.xml"):
        if tag == "sheet":
            target = targets[next(value for name, value in attributes.items() if _local(name) == "id")]
            part = (
                target if target.startswith("xl/") else posixpath.normpath(posixpath.join("/xl", target))[1:]
            )
            package.scan(part, _XlsxSheet(survey, suffixes).element)
    return survey


def _suffixes_by_style(package: _Package) -> dict[str, str]:
    formats = dict(BUILT_IN_FORMATS)
    styles: list[int] = []
    in_cell_styles = False
    for tag, attributes in package.elements("xl/styles.xml"):
        if tag == "numFmt":
            # The first wins: conditional formats come later and reuse the numbers.
            formats.setdefault(int(attributes["numFmtId"]), attributes.get("formatCode", ""))
        elif tag in ("cellXfs", "cellStyleXfs"):
            in_cell_styles = tag == "cellXfs"
        elif tag == "xf" and in_cell_styles:
            styles.append(int(attributes.get("numFmtId", 0)))
    return {str(index): suffix_of(formats.get(number, "")) for index, number in enumerate(styles)}


@lru_cache(maxsize=1024)
def _column_index(letters: str) -> int:
    index = 0
    for letter in letters.upper():
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


class _XlsxSheet:
    def __init__(self, survey: Survey, suffixes: dict[str, str]) -> None:
        self._survey = survey
        self._sheet = survey.add_sheet()
        self._suffixes = suffixes
        self._row = self._column = -1
        self._cell: Attributes = {}

    def element(self, tag: str, attributes: Attributes) -> None:
        match _local(tag):
            case "c":
                self._cell = attributes
                if reference := attributes.get("r"):
                    letters = reference.rstrip("0123456789")
                    self._row, self._column = int(reference[len(letters) :]) - 1, _column_index(letters)
                else:
                    self._column += 1
            case "v" | "is":
                self._survey.reach(self._row, self._column)
                if self._cell.get("t") == "e":
                    self._sheet.errors.add((self._row, self._column))
                elif suffix := self._suffixes.get(self._cell.get("s", "0")):
                    self._sheet.suffixes[self._row, self._column] = suffix
            # Only a formula that gives text can give nothing. One with the prefix `xm` is not a cell's.
            case "f" if self._cell.get("t") != "str" and tag != "xm:f":
                self._survey.reach(self._row, self._column)
                self._sheet.errors.add((self._row, self._column))
            case "row":
                self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1


class _OdsContent:
    def __init__(self, survey: Survey) -> None:
        self._survey = survey
        self._rows = self._columns = range(0)

    def element(self, tag: str, attributes: Attributes) -> None:
        if tag == "table:table":
            self._survey.add_sheet()
            self._rows = range(0)
        elif tag == "table:table-row":
            self._rows = _following(self._rows, attributes.get("table:number-rows-repeated"))
            self._columns = range(0)
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            self._columns = _following(self._columns, attributes.get("table:number-columns-repeated"))
            if "office:value-type" in attributes or "table:formula" in attributes:
                self._cell(attributes)

    def _cell(self, attributes: Attributes) -> None:
        self._survey.reach(self._rows.stop - 1, self._columns.stop - 1)
        sheet, kind = self._survey.sheets[-1], attributes.get("office:value-type")
        places = ((row, column) for row in self._rows for column in self._columns)
        if kind is None or attributes.get("calcext:value-type") == "error":
            sheet.errors.update(places)
        elif kind == "percentage":
            sheet.suffixes.update(dict.fromkeys(places, "%"))
        if (span := int(attributes.get("table:number-rows-spanned", 1))) > 1:
            top, left = self._rows.start, self._columns.start
            sheet.merged.append(((top, left), (top + span - 1, left)))


def _following(previous: range, repeated: str | None) -> range:
    return range(previous.stop, previous.stop + max(1, int(repeated or 1)))
