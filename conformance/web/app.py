"""The page's routes."""

import mimetypes
from io import BytesIO
from pathlib import Path

from flask import Flask, Response, request, send_file
from flask.typing import ResponseReturnValue
from jinja2 import StrictUndefined
from werkzeug.exceptions import Forbidden, HTTPException, NotFound

from conformance.base.errors import InputError
from conformance.base.text import LANGUAGES, Language, Text
from conformance.packs import Library
from conformance.reports.formats import FORMATS
from conformance.web import guards, wording
from conformance.web.checker import Checker
from conformance.web.examples import examples_of
from conformance.web.submission import InMemoryRequest, Submission
from conformance.web.view import DOWNLOADS, Shown, render_page

_FILE_NAME = Text("spring-report", "протокол-проверки")
_ALERTS: dict[int | None, Text] = {413: wording.TOO_LARGE, 500: wording.CRASHED}
# On Windows these come from the registry, where other programs often leave them wrong.
_STATIC_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


def create_app(library: Library, default_lang: Language, waivers: Path | None = None) -> Flask:
    for suffix, media_type in _STATIC_TYPES.items():
        mimetypes.add_type(media_type, suffix)
    page = _Page(library, default_lang, waivers)
    app = Flask(__name__)
    app.debug = False  # whatever FLASK_DEBUG says
    app.request_class = InMemoryRequest
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.before_request(guards.refuse_strangers)
    app.after_request(guards.add_headers)
    app.get("/")(page.start)
    app.post("/")(page.check)
    app.post(f"/report.<any({', '.join(DOWNLOADS)}):format_name>")(page.download)
    app.register_error_handler(Forbidden, page.refusal)
    app.register_error_handler(HTTPException, page.failure)
    return app


class _Page:
    def __init__(self, library: Library, default_lang: Language, waivers: Path | None) -> None:
        self._default_lang = default_lang
        self._checker = Checker(library, waivers)
        self._examples = {example.id: example for example in examples_of(library)}

    def start(self) -> str:
        if "example" not in request.args:
            return self._render(Submission())
        example = self._examples.get(request.args["example"])
        if example is None:
            raise NotFound
        submission = Submission(example.text.say(self._lang))
        return self._render(submission, self._judge(submission))

    def check(self) -> str:
        submission = Submission.of(request)
        if submission.is_empty:
            is_switch = "switch_language" in request.form
            return self._render(submission, alert=None if is_switch else wording.NOTHING_GIVEN)
        return self._render(submission, self._judge(submission))

    def download(self, format_name: str) -> ResponseReturnValue:
        """Nothing is kept between requests, so the input comes again and is judged again."""
        submission = Submission.of(request)
        shown = self._judge(submission)
        if shown.digest != request.form.get("digest"):
            return self._render(submission, shown, wording.REPORT_CHANGED), 409
        try:
            content = shown.html if format_name == "html" else FORMATS[format_name].render(shown.report)
        except InputError as error:
            return self._render(submission, shown, error.text), 422
        name = _FILE_NAME.say(self._lang) + FORMATS[format_name].suffixes[0]
        return send_file(BytesIO(content), as_attachment=True, download_name=name)

    def refusal(self, error: Forbidden) -> Response:
        """Bare text: a stranger gets nothing of the page, not even the names of the plant's packs."""
        return Response(wording.FOREIGN.say(self._lang), error.code, mimetype="text/plain")

    def failure(self, error: HTTPException) -> ResponseReturnValue:
        """Flask brings a crash here too, once it has logged the traceback to the console."""
        alert = _ALERTS.get(error.code, wording.BAD_REQUEST)
        return self._render(Submission(_typed_text()), alert=alert), error.code or 500

    @property
    def _lang(self) -> Language:
        """The switch's, else the first of ours that the browser asks for, else the default."""
        accepted = (tag.partition("-")[0].lower() for tag, quality in request.accept_languages if quality)
        wishes = (request.args.get("lang"), *accepted)
        return next((lang for wish in wishes for lang in LANGUAGES if lang == wish), self._default_lang)

    def _judge(self, submission: Submission) -> Shown:
        return Shown.of(self._checker.check(submission, self._lang))

    def _render(self, submission: Submission, shown: Shown | None = None, alert: Text | None = None) -> str:
        return render_page(self._lang, self._examples.values(), submission, shown, alert)


def _typed_text() -> str:
    """The text to keep in the box after a failure, unless the failure was in reading the form."""
    try:
        return request.form.get("text", "")
    except HTTPException:
        return ""
