"""The one error that bad input raises."""

from conformance.base.text import Text


class InputError(Exception):
    """A spec, pack, waiver or option that cannot be read, and where the trouble is."""

    def __init__(
        self,
        text: Text,
        source: str = "",
        line: int | None = None,
        sheet: str = "",
        column: int | None = None,
    ) -> None:
        super().__init__(text, source, line, sheet, column)
        self.text = text
        self.source = source
        self.line = line
        self.sheet = sheet
        self.column = column

    def at(self, source: str, line: int | None, sheet: str = "") -> "InputError":
        """The same error, placed in a file."""
        return InputError(self.text, source, line, sheet, self.column)

    def __str__(self) -> str:
        where = place(self.source, self.line, self.sheet)
        return f"{where}: {self.text.en}" if where else self.text.en


def input_errors(group: ExceptionGroup[InputError]) -> list[InputError]:
    return [error for error in group.exceptions if isinstance(error, InputError)]


def place(source: str, line: int | None, sheet: str = "") -> str:
    """`file:line` or `file[sheet]:row`, as editors and terminals link it."""
    return source + (f"[{sheet}]" if sheet else "") + (f":{line}" if line else "")
