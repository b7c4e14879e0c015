"""What the page's forms send. It is held in memory for one request, and no name in it is ever opened."""

import base64
from io import BytesIO
from pathlib import PureWindowsPath
from typing import IO, NamedTuple, Self

from flask import Request
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge

from conformance.base.decoding import MAX_FILE_BYTES
from conformance.base.text import printable

MAX_INPUT_BYTES = MAX_FILE_BYTES
MAX_FILES = 200


class InMemoryRequest(Request):
    # Room for the largest input in base64, which is how a download sends it again.
    max_content_length = max_form_memory_size = MAX_INPUT_BYTES * 3 // 2

    def _get_file_stream(self, *_args: object, **_details: object) -> IO[bytes]:
        """Werkzeug would put a large upload in a temporary file."""
        return BytesIO()


class Upload(NamedTuple):
    name: str
    data: bytes

    @classmethod
    def named(cls, name: str, data: bytes) -> Self:
        """Some browsers send the whole path."""
        return cls(printable(PureWindowsPath(name).name or name), data)

    @property
    def encoded(self) -> str:
        """For a hidden field: a page cannot fill a file picker."""
        return base64.b64encode(self.data).decode()


class Submission(NamedTuple):
    """Files, where there are any, are judged instead of the text."""

    text: str = ""
    files: tuple[Upload, ...] = ()

    @classmethod
    def of(cls, request: Request) -> Self:
        # Browsers send every line end as CR LF.
        text = request.form.get("text", "").replace("\r\n", "\n").replace("\r", "\n")
        files = _chosen_files(request) or _resent_files(request)
        size = len(text.encode()) + sum(len(file.data) for file in files)
        if size > MAX_INPUT_BYTES or len(files) > MAX_FILES:
            raise RequestEntityTooLarge
        return cls(text, files)

    @property
    def is_empty(self) -> bool:
        return not (self.files or self.text.strip())


def _chosen_files(request: Request) -> tuple[Upload, ...]:
    # An empty picker is sent as a file with no name.
    files = request.files.getlist("file")
    return tuple(Upload.named(file.filename, file.read()) for file in files if file.filename)


def _resent_files(request: Request) -> tuple[Upload, ...]:
    pairs = zip(request.form.getlist("file_name"), request.form.getlist("file_data"), strict=True)
    try:
        return tuple(Upload.named(name, base64.b64decode(data, validate=True)) for name, data in pairs)
    except ValueError:
        raise BadRequest from None
