import re

import pytest
from playwright.sync_api import expect

from app.files import read_file
from solver import parse
from tests.files.samples import CSV, PAINT, ROWS, workbook
from tests.support.pages import link_to, overflows_sideways, violations

MINE = "max 5x + 4y # mine\n6x + 4y <= 24"
TRANSFER = """([selector, kind, text]) => {
  const data = new DataTransfer();
  const options = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
  kind === "drop" ? data.items.add(new File([text], "a.txt")) : data.setData("text/plain", text);
  const Kind = kind === "drop" ? DragEvent : ClipboardEvent;
  document.querySelector(selector).dispatchEvent(new Kind(kind, options));
}"""


def typed(page, text=MINE):
    page.goto("/")
    page.fill("#lp", text)


def in_grid(page, text=MINE):
    typed(page, text)
    page.click("#as-grid")
    expect(page.locator("#grid")).to_be_visible()


def cell(page, name):
    return page.get_by_label(name, exact=True)


def problem_in_text(page):
    page.click("#as-text")
    expect(page.locator("#lp")).to_be_visible()
    return parse(page.input_value("#lp"))


def test_the_grid_loses_nothing_and_a_look_at_it_changes_nothing(page):
    text = "Mix\nmin cost = 1/3 x + y + 7 # why\noak: x + y >= 1.125\ny int\nbounds\n-2 <= x <= 5"
    in_grid(page, text)
    page.click("#as-text")
    expect(page.locator("#lp")).to_have_value(text)
    page.click("#as-grid")
    cell(page, "Objective, constant").fill("8")
    assert problem_in_text(page) == parse(text.replace("7", "8"))


def test_the_grid_is_edited_with_the_keyboard(page):
    in_grid(page)
    page.click("#add-row")
    for key in ["1", "ArrowRight", "2", "ArrowRight", ">", "ArrowRight", "6", "ArrowUp", "9"]:
        page.keyboard.press(key)
    page.click("#add-variable")
    for key in ["3", "Enter", "7"]:
        page.keyboard.press(key)
    cell(page, "Remove variable 1").click()
    assert problem_in_text(page) == parse("max 4y + 3x3; 4y + 7x3 <= 9; 2y >= 6")


@pytest.mark.parametrize("way", ["button", "opening"])
def test_a_fault_is_mended_by_typing_at_its_place(page, way):
    typed(page, "max x1 + x2\n3x1 + 2x2 18")
    if way == "button":
        page.get_by_role("button", name="Go to this place").click()
    else:
        page.click("#solve")
        page.wait_for_url("**/solve")
    expect(page.locator("#lp")).to_be_focused()
    page.keyboard.type("<= ")
    expect(page.locator("#lp")).to_have_value("max x1 + x2\n3x1 + 2x2 <= 18")


@pytest.mark.parametrize("way", ["click", "tap", "Tab", "ArrowRight"])
def test_typing_replaces_what_a_cell_holds(new_page, way):
    page = new_page(has_touch=True)
    in_grid(page)
    target = cell(page, "Objective, variable 2")
    if way in ("click", "tap"):
        getattr(target, way)()
    else:
        cell(page, "Objective, variable 1").click()
        page.keyboard.press(way)
    page.keyboard.type("71")
    expect(target).to_have_value("71")


def test_a_cell_can_be_edited_in_place_and_the_edit_taken_back(page):
    in_grid(page)
    rhs = cell(page, "Constraint 1, right-hand side")
    rhs.dblclick()
    page.keyboard.type("0")
    expect(rhs).to_have_value("240")
    page.keyboard.press("Escape")
    expect(rhs).to_have_value("24")
    for key in ("F2", "ArrowLeft", "1"):
        page.keyboard.press(key)
    assert problem_in_text(page) == parse("max 5x + 4y; 6x + 4y <= 214")


def test_the_grid_is_cleared_and_had_back_with_its_text(page):
    in_grid(page)
    for _ in range(2):
        page.get_by_role("button", name="Clear").click()
    expect(cell(page, "Objective, variable 1")).to_be_focused()
    expect(cell(page, "Constraint 1, right-hand side")).to_have_value("")
    expect(page.locator("#preview")).not_to_contain_text("24")
    page.get_by_role("button", name="Undo").click()
    expect(cell(page, "Constraint 1, right-hand side")).to_have_value("24")
    page.click("#as-text")
    expect(page.locator("#lp")).to_have_value(MINE)


def test_a_removed_row_can_be_had_back(page):
    in_grid(page)
    cell(page, "Remove constraint 1").click()
    page.get_by_role("button", name="Undo").click()
    assert problem_in_text(page) == parse(MINE)


def test_cells_are_pasted_from_a_spreadsheet(page):
    in_grid(page)
    first = "[aria-label='Constraint 1, variable 1']"
    page.evaluate(TRANSFER, [first, "paste", "a\t1\t2\t3\t≥\t4\r\nb\t0,5\t\t1\t=\t2\r\n"])
    expected = "max 5x + 4y; a: x + 2y + 3x3 >= 4; b: x/2 + x3 = 2"
    assert problem_in_text(page) == parse(expected)
    page.click("#as-grid")
    expect(page.locator("#grid")).to_be_visible()
    page.evaluate(TRANSFER, [first, "paste", CSV.replace(",", "\t")])
    expect(cell(page, "Constraint 2, label")).to_have_value("labour")


def test_an_invalid_grid_is_kept_and_never_solved(page):
    in_grid(page)
    wrong = cell(page, "Constraint 1, variable 2")
    wrong.fill("four")
    page.click("#solve")
    expect(wrong).to_have_attribute("aria-invalid", "true")
    page.click("#as-text")
    expect(page.locator("#said")).to_contain_text("fault")
    page.reload()
    expect(wrong).to_have_value("four")
    wrong.fill("2")
    page.click("#solve")
    page.wait_for_url(re.compile("/t/"))
    assert page.url.endswith(link_to("max 5x + 4y; 6x + 2y <= 24; x, y >= 0") + "?book=paper")


def test_invalid_text_stays_out_of_the_grid(page):
    typed(page, "max x\nx <=")
    page.click("#as-grid")
    expect(page.locator("#said")).to_contain_text("line 2")
    expect(page.locator("#lp")).to_have_value("max x\nx <=")


def test_a_draft_survives_and_overrides_nothing(page):
    text, edit = page.locator("#lp"), link_to("max 7q; q <= 1", "edit")
    typed(page)
    page.reload()
    expect(text).to_have_value(MINE)
    page.goto(edit)
    expect(text).to_have_value(re.compile("7q"))
    page.click("#as-grid")
    expect(page.locator("#grid")).to_be_visible()
    page.goto("/solve?lp=max")
    expect(text).to_have_value("max")
    page.goto("/")
    expect(text).to_have_value(MINE)
    page.goto(edit)
    text.fill("max 8q")
    page.reload()
    expect(text).to_have_value("max 8q")


def test_files_go_in_and_out(page):
    typed(page)
    page.set_input_files("#file", {"name": "a", "mimeType": "a/b", "buffer": workbook(ROWS)})
    expect(page.locator("#preview")).to_contain_text("labour")
    page.click("#file-menu summary")
    with page.expect_download() as download:
        cell(page, "Download as MPS").click()
    assert read_file(download.value.path().read_bytes()) == PAINT
    page.evaluate(TRANSFER, ["h1", "drop", "%PDF-"])
    expect(page.locator("#said")).to_contain_text("This is a PDF")
    page.evaluate(TRANSFER, ["h1", "drop", "max q"])
    expect(page.locator("#lp")).to_have_value("max q")
    page.get_by_role("button", name="Undo").click()
    expect(page.locator("#lp")).to_have_value(re.compile("labour"))


def test_one_click_changes_a_sign(page):
    typed(page)
    cell(page, "Make free: y").click()
    expect(page.locator("#lp")).to_have_value(f"{MINE}\ny free\n")
    page.click("#solve")
    cell(page, "Make free: x").click()
    page.wait_for_url(re.compile(link_to(MINE + "; x, y free") + r"\?book=paper$"))


def test_signs_and_uploads_work_without_javascript(new_page):
    page = new_page(java_script_enabled=False)
    page.goto("/")
    page.click("#file-menu summary")
    page.set_input_files("#file", {"name": "a", "mimeType": "a/b", "buffer": MINE.encode()})
    page.get_by_role("button", name="Upload", exact=True).click()
    cell(page, "Make free: y").click()
    expect(page.locator("#lp")).to_have_value(f"{MINE}\ny free\n")


@pytest.mark.parametrize(("status", "cause"), [(413, "1 MB"), (503, "busy")])
def test_a_refused_preview_says_why(page, status, cause):
    page.route("**/preview", lambda route: route.fulfill(status=status, body="<h1>Proxy</h1>"))
    typed(page)
    expect(page.locator("#preview")).to_contain_text(cause)
    page.unroute("**/preview")
    page.get_by_role("button", name="Try again").click()
    expect(page.locator("#preview")).to_contain_text("24")


@pytest.mark.parametrize(("scheme", "width"), [("light", 1280), ("dark", 360)])
def test_pages_are_accessible_and_fit(new_page, scheme, width):
    page, text = new_page(width, color_scheme=scheme), "max a+b+c+d+f+g+h; a+b < 4; a int"
    in_grid(page, text)
    expect(page.locator("#preview .relaxed")).to_be_visible()
    assert (violations(page), overflows_sideways(page)) == ([], False)
    for path in ("/syntax", link_to(text)):
        assert page.goto(path).ok, path
        assert (violations(page), overflows_sideways(page)) == ([], False)


def test_a_very_long_paste_lands_at_the_cursor_and_can_be_undone(new_page):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    page.goto("/")
    page.fill("#lp", "max x\nOLD\nx <= 4")
    page.locator("#lp").evaluate("(e) => e.setSelectionRange(6, 9)")
    page.evaluate("navigator.clipboard.writeText('# note\\r\\n'.repeat(6000))")
    page.keyboard.press("Control+v")
    expect(page.locator("#lp")).to_have_value("max x\n" + "# note\n" * 6000 + "\nx <= 4")
    assert page.locator("#lp").evaluate("(e) => e.selectionStart") == 6 + 7 * 6000
    page.get_by_role("button", name="Undo").click()
    expect(page.locator("#lp")).to_have_value("max x\nOLD\nx <= 4")
