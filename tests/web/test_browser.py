"""The workbench in Chromium, against a server of its own. Figures are those that the manual prints."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pypdf
import pytest
from playwright.sync_api import expect, sync_playwright

import taishin
from support import NEW, OLD, ROOT, loaded, model, model_data, write

expect.set_options(timeout=20_000)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        candidates = [
            *map(shutil.which, ("chromium", "chromium-browser", "google-chrome")),
            playwright.chromium.executable_path,
        ]
        found = next((it for it in candidates if it and Path(it).exists()), None)
        if found is None:
            (pytest.fail if os.environ.get("TAISHIN_REQUIRE_BROWSER") else pytest.skip)(
                "The browser tests need Chromium. Install it, or run: python -m playwright install chromium"
            )
        launched = playwright.chromium.launch(executable_path=found, args=["--disable-gpu", "--disable-quic"])
        yield launched
        launched.close()


@pytest.fixture(scope="module")
def address(browser):
    packs = [NEW, OLD, str(ROOT / "examples" / "example-city"), "steel-2011"]
    command = [
        sys.executable,
        "-m",
        "taishin",
        "serve",
        "--port",
        "0",
        *(it for pack in packs for it in ("--rules", pack)),
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, encoding="utf-8") as server:
        yield re.search(r"http://\S+", server.stdout.readline())[0]
        server.terminate()


@pytest.fixture
def page(browser, address):
    """With model 8 open. Nothing may go wrong in a script, nor be asked of another site."""
    context = browser.new_context(locale="en-GB", viewport={"width": 1280, "height": 900})
    opened, faults = context.new_page(), []
    opened.on("pageerror", faults.append)
    opened.on("request", lambda it: it.url.startswith((address, "blob:", "data:")) or faults.append(it.url))
    opened.goto(address)
    expect(opened.locator("#result")).to_contain_text("To get a result")
    opened.set_input_files("#open", model(8))
    expect(figure(opened)).to_have_text("4330")
    yield opened
    context.close()
    assert faults == []


def figure(page, name="score"):
    return page.locator(f'#result[aria-busy=false] a[href="#step-{name}"]').first


def field(page, path):
    return page.locator(f'[id="field-{path}"]')


def go(page, tab):
    page.get_by_role("link", name=tab, exact=True).click()


def downloaded(page, selector, folder):
    with page.expect_download() as started:
        page.click(selector)
    path = folder / f"saved{Path(started.value.suggested_filename).suffix}"
    started.value.save_as(path)
    return path


def paste(page, target, text):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    target.focus()
    page.keyboard.press("ControlOrMeta+V")


def test_the_score_follows_a_reading_and_survives_a_reload(page):
    """The mean cover becomes 3.2 cm, which earns 10 points for 8.9: 94 × 50 × 0.94."""
    field(page, "cover[3]").fill("2.7")
    expect(figure(page)).to_have_text("4418")
    page.reload()
    expect(field(page, "cover[3]")).to_have_value("2.7")
    expect(figure(page)).to_have_text("4418")


def test_an_error_stands_beside_its_field_and_the_score_goes(page):
    field(page, "diagnosis[2].Is").fill("70")
    expect(field(page, "diagnosis[2].Is")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#messages-diagnosis")).to_contain_text("No.2")
    expect(page.locator("#result")).not_to_contain_text("4330")


def test_only_the_fields_that_apply(page):
    expect(field(page, "anchorage_basis")).to_be_hidden()
    field(page, "steel_roof").select_option("true")
    expect(field(page, "anchorage_ratio")).to_be_visible()
    page.check("#show-all")
    expect(field(page, "anchorage_basis")).to_be_visible()


def test_an_explanation_goes_on_down_by_keyboard(page):
    figure(page).press("Enter")
    steps = page.locator("#steps")
    expect(steps).to_contain_text("94 × 49 × 0.94")
    steps.get_by_role("link", name="Soundness").press("Enter")
    steps.get_by_role("link", name="Cover").press("Enter")
    expect(steps).to_contain_text("10 × 0.89")
    expect(steps).to_contain_text("manual 1.2.3")
    page.click("#back")
    expect(steps.locator("h2")).to_contain_text("Soundness")
    page.keyboard.press("Escape")
    expect(steps).to_be_hidden()


def test_a_paste_from_a_spreadsheet(page):
    """Settlement of 1/500 or less earns 10 points for 5: 94 × 54 × 0.94."""
    paste(page, field(page, "settlement[1].storey"), "1\t桁行\t0.5\t450\r\n1\tY\t0.5\t700\r\n2\tX\t0.1\t450\r\n")
    expect(field(page, "settlement[3].span")).to_have_value("450")
    expect(figure(page)).to_have_text("4771")
    paste(page, field(page, "corrosion[1]"), "1.0\t1.0\r\n")
    expect(figure(page, "corrosion_points")).to_have_text("25.0")
    paste(page, field(page, "settlement[1].span"), "1\t2\r\n")
    expect(page.locator("#notice")).to_contain_text("wider than the table")
    expect(field(page, "settlement[1].span")).to_have_value("450")


def test_two_editions_side_by_side(page):
    go(page, "Compare")
    page.select_option("#against-picker-standard", OLD)
    expect(page.locator("#comparison tr", has_text="Durability score").last).to_contain_text(re.compile(r"4330\s*4278"))


def test_an_earlier_version_can_be_chosen(page):
    go(page, "Compare")
    page.select_option("#against-picker-standard", f"{NEW}@1.0")
    expect(page.locator("#comparison[aria-busy=false]")).to_contain_text(f"{NEW}@1.0")


def test_a_ledger_is_ranked_and_sorted(page, tmp_path):
    rows = [model_data(10, name="<i>ten</i>"), model_data(8, name="eight")]
    go(page, "Ledger")
    page.check("#ledger-compares")
    page.select_option("#ledger-picker-standard", OLD)
    page.set_input_files(
        "#ledger-file", write(tmp_path / "a.jsonl", "\n".join(json.dumps(it, default=str) for it in rows))
    )
    expect(page.locator("#stock[aria-busy=false]")).to_contain_text("4641 → 4489")
    ranking = page.locator("#stock table", has_text="Ranking")
    expect(ranking.locator("tbody td:nth-child(2)")).to_have_text(["eight", "<i>ten</i>"])
    ranking.get_by_role("button", name="Difference").click()
    expect(ranking.locator("tbody td:nth-child(2)")).to_have_text(["<i>ten</i>", "eight"])


def test_the_reading_of_a_sheet_is_shown_and_follows_a_mapping(page, tmp_path):
    go(page, "Reading")
    page.set_input_files("#reading-file", write(tmp_path / "a.csv", "名称,経過年数,<i>海まで</i>\n東,40,150\n"))
    row = page.locator("#reading-result[aria-busy=false] tr", has_text="<i>海まで</i>")
    expect(row).to_contain_text("not read")
    page.set_input_files("#mapping-file", write(tmp_path / "m.yaml", "columns: {<i>海まで</i>: coast_distance (m)}"))
    expect(row).to_contain_text("m → km")
    page.click("#no-mapping")
    expect(row).to_contain_text("not read")


def test_a_report_is_downloaded(page, tmp_path):
    assert ">4330</a>" in downloaded(page, "[data-report=html]", tmp_path).read_text(encoding="utf-8")
    assert downloaded(page, "[data-report=pdf]", tmp_path).read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("format", ["yaml", "xlsx"])
def test_a_saved_building_opens_again(page, tmp_path, format):
    saved = downloaded(page, f"[data-save={format}]", tmp_path)
    assert loaded(OLD).evaluate(taishin.read(saved))["score"] == 4278
    page.click("#new")
    expect(page.locator("#result")).to_contain_text("To get a result")
    page.set_input_files("#open", saved)
    expect(figure(page)).to_have_text("4330")


def test_a_building_that_was_replaced_comes_back(page):
    field(page, "cover[3]").fill("2.7")
    page.click("#example")
    expect(figure(page)).to_have_text("4330")
    page.click("#new")
    page.click("#undo")
    expect(figure(page)).to_have_text("4418")


def test_no_old_figure_stays_when_the_server_is_gone(page):
    page.route("**/api/packs*", lambda route: route.abort())
    page.select_option("#lang", "ja")
    expect(page.locator("#notice")).to_contain_text("応答がありません")
    expect(page.locator("#result")).to_be_empty()
    expect(field(page, "age")).to_have_value("54")


def test_an_overlay_and_what_it_changes(page):
    page.check("#rules-picker-example-city")
    expect(figure(page, "threshold")).to_have_text("5000")
    go(page, "Rules")
    page.fill("#search", "cover_grade:")
    expect(page.locator("#book pre:visible")).to_have_count(1)
    page.fill("#search", "")
    page.check("#changes-only")
    expect(page.locator("#book")).to_contain_text(re.compile(r"\+.*5000"))


def test_the_three_questions(page):
    go(page, "What would it take")
    page.select_option("#vary", "age")
    page.fill("#until", "not dangerous")
    page.get_by_role("button", name="Find the value").click()
    expect(page.locator("#answer")).to_contain_text("at 37 years")
    page.select_option("#also-open", "cores")
    page.get_by_role("button", name="Bound the result").click()
    expect(page.locator("#answer")).to_contain_text("the verdict is settled")
    page.get_by_role("button", name="matter most").click()
    expect(page.locator("#answer tbody tr").first).to_contain_text("Corrosion")


def test_another_pack_and_language_need_no_code(page):
    page.select_option("#lang", "ja")
    expect(page.locator("#result")).to_contain_text("構造上危険な建物に該当する")
    page.select_option("#rules-picker-standard", "steel-2011")
    expect(page.locator("#form")).to_contain_text("この規則にない項目")
    page.click("#example")
    expect(figure(page, "least_Is")).to_be_visible()


def test_a_tablet_needs_no_sideways_scrolling(page):
    page.set_viewport_size({"width": 768, "height": 1024})
    assert page.evaluate("document.documentElement.scrollWidth") <= 768


def test_a_long_form_prints_on_one_page(page, tmp_path):
    data = model_data(8, school="とても長い学校名" * 12, cores=[{"storey": 1, "strength": 15}] * 60)
    printing = page.context.new_page()
    printing.set_content(loaded(NEW).evaluate(data).report("html", "ja").decode())
    printing.pdf(path=tmp_path / "a.pdf", prefer_css_page_size=True)
    front = pypdf.PdfReader(tmp_path / "a.pdf").pages[0].extract_text()
    assert "d>8km" in "".join(front.split())
    assert f"{NEW} 1.1" in front
