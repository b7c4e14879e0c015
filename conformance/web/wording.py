"""The page's own words. Those of the result come with the report."""

from conformance.base.decoding import MEGABYTE
from conformance.base.text import Text
from conformance.web.submission import MAX_FILES, MAX_INPUT_BYTES

NOTHING_GIVEN = Text(
    "Type a designation or a spring's parameters, or choose a file.",
    "Введите обозначение или параметры пружины либо выберите файл.",
)
REPORT_CHANGED = Text(
    "The date, the rules or the waivers have changed since the check, so it was run again. "
    "Look over the new result, then download it.",
    "После проверки изменились дата, правила или разрешения на отступления, поэтому она выполнена заново. "
    "Просмотрите новый результат и скачайте протокол ещё раз.",
)
TOO_LARGE = Text(
    "The page takes at most {megabytes} MB and {files} files at a time. Check them in parts.",
    "Страница принимает за раз не более {megabytes} МБ и {files} файлов. Проверьте их по частям.",
).fill(megabytes=MAX_INPUT_BYTES // MEGABYTE, files=MAX_FILES)
FOREIGN = Text(
    "This page answers only at the address that `springcheck serve` printed, and only to its own form.",
    "Страница открывается только по адресу, который вывела команда `springcheck serve`, "
    "и принимает данные только из своей формы.",
)
BAD_REQUEST = Text(
    "There is no such page, or the request was not understood. Start again with this form.",
    "Такой страницы нет, или запрос не распознан. Начните заново с этой формы.",
)
CRASHED = Text(
    "The program failed, and gave no result. The details are in its console window.",
    "В программе произошёл сбой, результата нет. Подробности — в её консольном окне.",
)
LINE = Text("line {line}", "строка {line}")
SHEET = Text("sheet “{sheet}”", "лист «{sheet}»")

# By the names that the template uses.
LABELS = {
    "title": Text("Spring check", "Проверка пружин"),
    "other_language": Text("Русский", "English"),
    "text": Text("Designations or parameters", "Обозначения или параметры"),
    "text_hint": Text(
        "One designation a line, lines of “parameter: value”, or rows copied from Excel.",
        "По одному обозначению в строке, строки вида «параметр: значение» или таблица из Excel.",
    ),
    "text_unused": Text("The file is checked instead of this text.", "Вместо этого текста проверяется файл."),
    "text_not_checked": Text(
        "The result is for the file, not for this text.", "Результат относится к файлу, а не к этому тексту."
    ),
    "file": Text("Or a file", "Или файл"),
    "file_hint": Text(
        "Excel, ODS, CSV, TXT, YAML or JSON",
        "Excel, ODS, CSV, TXT, YAML или JSON",
    ),
    "choose": Text("Choose…", "Выбрать…"),
    "drag": Text("or drag it here", "или перетащите сюда"),
    "folder": Text("Choose the files, not their folder.", "Выберите сами файлы, а не папку с ними."),
    "too_large": TOO_LARGE,
    "check": Text("Check", "Проверить"),
    "checking": Text("Checking…", "Идёт проверка…"),
    "errors": Text("Not everything could be read", "Не всё удалось прочитать"),
    "only_errors": Text("Nothing was checked", "Проверка не выполнена"),
    "more_errors": Text("Further errors: {count}.", "Ещё ошибок: {count}."),
    "examples": Text("Examples", "Примеры"),
    "designation": Text("Designation", "Обозначение"),
    "spec": Text("Parameters", "Параметры"),
    "privacy": Text(
        "Nothing leaves this computer, and nothing is stored.",
        "Данные не покидают этот компьютер и не сохраняются.",
    ),
    "result": Text("Result", "Результат"),
    "report": Text("Report", "Протокол"),
    "waiting": Text(
        "The result will appear here: a verdict on each clause, a sketch and a force diagram.",
        "Здесь появится результат: заключение по каждому пункту, эскиз и силовая диаграмма.",
    ),
    "stale": Text(
        "The input has changed. Press “Check” for a new result.",
        "Данные изменены. Нажмите «Проверить», чтобы получить новый результат.",
    ),
    "no_script": Text(
        "After changing the input, press “Check” again: this result is for what was sent.",
        "Изменив данные, снова нажмите «Проверить»: этот результат относится к отправленным ранее.",
    ),
    "decoded": Text("Designations decoded", "Расшифровка обозначений"),
    "only_decoded": Text(
        "Only what a designation encodes is judged, not the drawing or the duty.",
        "Проверено только само обозначение, без чертежа и условий работы.",
    ),
    "checked_text": Text("Full check of the text", "Полная проверка текста"),
    "checked_files": Text("Full check: {names}", "Полная проверка: {names}"),
    "passed_over": Text(
        "Rows passed over because no spring was found in them: {count}.",
        "Пропущено строк, в которых не найдена пружина: {count}.",
    ),
    "download": Text("Download the report", "Скачать протокол"),
}
