"""Writing an output file: whole or not at all, and never over an input."""

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from conformance.base.errors import InputError
from conformance.base.text import Text

_IS_INPUT = Text(
    "this file is an input of the run, so it is not overwritten",
    "это входной файл, поэтому он не перезаписан",
)
_CANNOT_WRITE = Text("it cannot be written: {reason}", "не удалось записать: {reason}")
_DENIED = Text(
    "access is denied; if another program has the file open, close it",
    "нет доступа; если файл открыт в другой программе, закройте его",
)


def refuse_inputs(path: Path, inputs: Iterable[str | Path]) -> None:
    with suppress(OSError):
        target = path.stat()
        for source in inputs:
            with suppress(OSError, ValueError):
                if os.path.samestat(target, Path(source).stat()):
                    raise InputError(_IS_INPUT, path.as_posix())


def write_whole(path: Path, content: bytes) -> None:
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(content)  # a device or a pipe must be written to, not replaced
            return
        target = path.resolve()
        draft = target.with_name(f".springcheck-{os.getpid()}.part")
        try:
            draft.write_bytes(content)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        reason = _DENIED if isinstance(error, PermissionError) else error.strerror
        raise InputError(_CANNOT_WRITE.fill(reason=reason), path.as_posix()) from None
