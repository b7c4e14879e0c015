"""The page in a real browser."""

from pathlib import Path

import pytest
from openpyxl import load_workbook

from tests.web.samples import DESIGNATION, FAILING_SPEC, NO_SUCH_SIZE, PARTS_LIST, SPEC

CSV = {"name": "перечень.csv", "mimeType": "text/csv", "buffer": PARTS_LIST}
DROP = """(target, [name, text, size]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text, new ArrayBuffer(size)], name));
    target.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
}"""


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).click()


def check(page, text):
    page.get_by_label("Обозначения или параметры").fill(text)
    press(page, "Проверить")


def report(page):
    return page.frame_locator("iframe")


def conclusion(page):
    return report(page).locator(".banner strong").inner_text().split(maxsplit=1)[1]


def download(page, name):
    with page.expect_download() as started:
        page.get_by_role("button", name=name, exact=True).click()
    return started.value


def test_a_designation_is_decoded_and_drawn(open_page):
    page = open_page()
    check(page, DESIGNATION)
    assert conclusion(page) == "Соответствует"
    assert page.get_by_role("heading", name="Расшифровка обозначений").is_visible()
    assert report(page).locator("figure svg").count() == 2


def test_a_failing_spec_fails_in_either_language(open_page):
    page = open_page()
    check(page, FAILING_SPEC)
    assert conclusion(page) == "Не соответствует"
    press(page, "English")
    assert conclusion(page) == "Fails"
    assert page.input_value("#text") == FAILING_SPEC


@pytest.mark.parametrize("has_script", [True, False])
def test_a_cp1251_list_is_checked_and_downloaded(open_page, tmp_path, has_script):
    page = open_page(java_script_enabled=has_script)
    page.get_by_label("Или файл").set_input_files(CSV)
    press(page, "Проверить")
    assert conclusion(page) == "Не соответствует"
    assert page.get_by_role("heading", name="перечень.csv").is_visible()

    workbook = download(page, "Excel")
    assert workbook.suggested_filename == "протокол-проверки.xlsx"
    workbook.save_as(tmp_path / "report.xlsx")
    cells = {
        cell for sheet in load_workbook(tmp_path / "report.xlsx") for row in sheet.values for cell in row
    }
    assert {DESIGNATION, NO_SUCH_SIZE} <= cells


def test_a_download_is_the_report_that_is_shown(open_page):
    page = open_page()
    check(page, f"\n{FAILING_SPEC}notes: '<b>\"&amp;'\n\n")
    saved = Path(download(page, "HTML").path()).read_text(encoding="utf-8")
    assert saved == page.get_attribute("iframe", "srcdoc").replace('<base href="about:srcdoc">', "")
    assert Path(download(page, "PDF").path()).read_bytes().startswith(b"%PDF")


def test_the_reports_links_stay_within_it(open_page):
    page = open_page()
    check(page, f"{DESIGNATION}\n{NO_SUCH_SIZE}")
    link = report(page).locator("#register a").last
    section = link.get_attribute("href")
    link.click()
    assert NO_SUCH_SIZE in report(page).locator(f"{section}:target h2").first.inner_text()


@pytest.mark.parametrize(
    "change", [lambda page: page.fill("#text", NO_SUCH_SIZE), lambda page: page.set_input_files("#file", CSV)]
)
def test_a_result_goes_when_the_input_changes(open_page, change):
    page = open_page()
    check(page, DESIGNATION)
    change(page)
    assert page.locator("iframe").is_hidden()
    assert page.get_by_role("button", name="PDF").is_hidden()
    assert "Данные изменены" in page.get_by_role("status").inner_text()
    press(page, "English")
    assert conclusion(page) == "Fails"


def test_going_back_never_pairs_a_result_with_other_text(open_page):
    page = open_page()
    with page.expect_navigation():
        page.get_by_role("link", name="Обозначение: ОСТ 1 14002-81").click()
    example = page.input_value("#text")
    check(page, NO_SUCH_SIZE)
    page.go_back()
    assert page.locator("iframe").is_hidden() or page.input_value("#text") == example


def test_typing_lets_go_of_a_chosen_file(open_page):
    page = open_page()
    page.set_input_files("#file", CSV)
    check(page, DESIGNATION)
    assert conclusion(page) == "Соответствует"


def test_a_file_may_be_dropped_even_on_the_report(open_page):
    page = open_page()
    check(page, DESIGNATION)
    report(page).locator("body").evaluate(DROP, ["list.txt", NO_SUCH_SIZE, 0])
    assert page.get_by_text("Вместо этого текста проверяется файл").is_visible()
    press(page, "Проверить")
    assert conclusion(page) == "Не соответствует"
    assert page.get_by_text("Результат относится к файлу").is_visible()


def test_a_file_over_the_limit_is_refused_before_it_is_sent(open_page):
    page = open_page()
    page.locator(".drop").evaluate(DROP, ["huge.csv", "", 65 << 20])
    assert "не более 64 МБ" in page.get_by_role("alert").inner_text()
    assert page.input_value("#file") == ""


def test_an_error_leads_to_its_line(open_page):
    page = open_page()
    check(page, SPEC.replace("wire_diameter: 3", "wire_diameter: три"))
    page.get_by_role("alert").get_by_role("link").click()
    selected = page.locator("#text").evaluate("box => box.value.slice(box.selectionStart, box.selectionEnd)")
    assert selected == "wire_diameter: три"


def test_the_keyboard_is_enough(open_page):
    page = open_page()
    page.locator("#text:focus").wait_for()
    page.keyboard.insert_text(DESIGNATION)
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    page.locator("#result h2:focus").wait_for()
    page.keyboard.press("Tab")
    with page.expect_download() as started:
        page.keyboard.press("Enter")
    assert started.value.suggested_filename.endswith(".pdf")

    page.fill("#text", NO_SUCH_SIZE)
    with page.expect_navigation():
        page.keyboard.press("Control+Enter")
    assert conclusion(page) == "Не соответствует"


def test_an_example_fits_a_narrow_window(open_page):
    page = open_page(viewport={"width": 340, "height": 640})
    with page.expect_navigation():
        page.get_by_role("link", name="Параметры: ГОСТ Р 50753-95").click()
    page.locator("#result h2:focus").wait_for()
    assert "Диаметр проволоки" in page.input_value("#text")
    assert 0 < report(page).locator(".banner strong").bounding_box()["y"] < 640
    for root in (page.locator("html"), report(page).locator("html")):
        assert root.evaluate("root => root.scrollWidth <= root.clientWidth")
