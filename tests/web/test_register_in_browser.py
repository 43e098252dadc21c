"""An office's work on its register, in Chromium and in Japanese. Figures are those that the manual prints."""

import json
import re
import zipfile
from urllib.parse import urlsplit

import pypdf
import pytest
from playwright.sync_api import expect

import taishin
from browsing import chromium, download_to, drop, field, figure, from_menu, go, inspect_screen, press, serving, tab
from support import NEW, OLD, loaded, model_data, write

OFFERED = ("--rules", OLD, "--rules", NEW)
KANJI = "一二三四五六七八九十"


def school(number, of_model=8, **changes):
    data = model_data(of_model, school=f"第{KANJI[number - 1]}小学校", **changes)
    return json.loads(json.dumps({key: it for key, it in data.items() if key != "name"}, default=str))


def fill(register, schools):
    for number, data in enumerate(schools, 1):
        register.save(f"S{number}", data, 0, rules=loaded(NEW))
    return register


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def page(browser):
    with tab(browser, "ja-JP") as opened:
        yield opened


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    """A server, and its register. Each test keeps to a building of its own."""
    path = tmp_path_factory.mktemp("office") / "city.taishin"
    register = fill(
        taishin.Register(path, create=True), [school(1, 10, surveyed="2020-06-01"), *map(school, (2, 3, 4))]
    )
    with serving("--port", 0, "--register", path, *OFFERED, "--rules", "brick-2012") as address:
        yield address, register


def rows(page):
    return page.locator("#buildings[aria-busy=false] tbody tr")


def saved(page):
    expect(page.locator("#saving")).to_contain_text("保存済み")


def test_from_an_empty_register_to_printed_forms(page, tmp_path):
    """Models 8 and 10 score 4330 and 4641. With a third cover of 2.7 cm, model 8 is 94 × 50 × 0.94 = 4418.

    At 30 years its B is 48.9 + 6.25, so 55, and at 20 years 61. It comes down to 50 at 38 years.
    """
    source = taishin.Register(tmp_path / "source.taishin", create=True)
    younger = {7: {"age": 30, "surveyed": "2020-06-01"}, 10: {"age": 20, "surveyed": "2020-06-01"}}
    fill(source, [school(n, 10 if n in (1, 4) else 8, **younger.get(n, {})) for n in range(1, 11)])
    ledger = tmp_path / "学校台帳.xlsx"
    ledger.write_bytes(source.export(loaded(NEW), lang="ja"))
    register = tmp_path / "city.taishin"

    with serving("--port", 0, "--register", register, *OFFERED) as address:
        page.goto(address)
        expect(page.locator("#welcome")).to_be_visible()
        expect(page.locator("#rules-picker-standard")).to_have_value(NEW)
        inspect_screen(page, "welcome")

        page.set_input_files("#import-file", ledger)
        expect(page.locator("#preview")).to_contain_text("追加（10 棟）")
        inspect_screen(page, "import")
        press(page, "この内容で取り込む")
        expect(rows(page)).to_have_count(10)

        go(page, "第二小学校")
        expect(figure(page)).to_have_text("4330")
        expect(page.locator(".subtotal:not(:empty)")).to_contain_text(["94", "49", "0.94"])
        field(page, "cover[3]").fill("2.7")
        expect(figure(page)).to_have_text("4418")
        saved(page)
        page.click("#jump-soundness")
        inspect_screen(page, "building")

        go(page, "建物一覧")
        press(page, "建物を追加")
        expect(page.get_by_role("dialog").get_by_label("建物ID")).to_have_value("S11")
        inspect_screen(page, "add")
        press(page, "追加する")
        expect(field(page, "school")).to_be_focused()
        field(page, "school").fill("桜中学校")
        expect(page.locator("#headline[aria-busy=false]")).to_have_text("入力途中")
        expect(page.locator("#form .messages p")).to_have_count(0)
        inspect_screen(page, "new-building")
        type_in_model_8(page)
        expect(figure(page)).to_have_text("4330")
        saved(page)

    with serving("--port", urlsplit(address).port, "--register", register, *OFFERED):
        page.goto("about:blank")
        page.goto(address)
        press(page, "耐力度")
        expect(rows(page).locator(".number")).to_have_text(["4330"] * 6 + ["4418"] + ["4641"] * 2 + ["4860", "5390"])
        expect(rows(page).nth(5).locator("th")).to_have_text("桜中学校")
        expect(rows(page).first.locator(".outlook")).to_have_text("到達済み")
        expect(rows(page).last.locator(".outlook")).to_have_text("2038年")
        inspect_screen(page, "list")

        with download_to(page, tmp_path / "報告書.pdf") as printed:
            press(page, "すべての報告書を印刷")
        expect(page.locator("#notice")).to_contain_text("11 棟の報告書")
        assert "第十小学校" in "".join(it.extract_text() for it in pypdf.PdfReader(printed).pages)
        page.get_by_label("S2 第二小学校 を選ぶ").check()
        with download_to(page, tmp_path / "第二小学校.pdf") as printed:
            press(page, "選んだ 1 棟の報告書を印刷")

        go(page, "報告書の確認")
        drop(page, "#check-panel .drop", printed)
        expect(page.locator("#checked")).to_contain_text(re.compile("再計算と一致しました.*4418.*S2 第2版"))
        inspect_screen(page, "check")

        go(page, "S2 第2版")
        expect(page.locator(".revision").first).to_contain_text(re.compile("0.6 cm → 2.7 cm.*4330.*4418.*報告書を発行"))
        page.get_by_role("button", name="この版に戻す").click()
        page.get_by_role("dialog").get_by_role("button", name="この版に戻す").click()
        expect(page.locator(".revision").first).to_contain_text("第1版に戻す")
        expect(page.locator("#headline b")).to_have_text("4330")
        inspect_screen(page, "history")
    assert taishin.Register(register).draft("S2", loaded(NEW)).result["score"] == 4330


def type_in_model_8(page):
    """Its diagnosis goes into the rows that the count of storeys makes."""
    data = loaded(NEW).draft(model_data(8)).entries()

    def put(path, value):
        control = field(page, path)
        control.select_option(value) if control.evaluate("it => it.options") is not None else control.fill(value)

    put("storeys_above", "2")
    singles = "seismic_basis foundation age seismic_zone soil_class site snow_region"
    for name in (*singles.split(), "coast_distance"):
        put(name, data[name])
    expect(page.locator("#entry-diagnosis tbody tr")).to_have_count(4)
    for row in (3, 4, 1, 2):
        for column, value in (("Is", "0.70"), ("T", "1.00"), ("Fu", "1.00")):
            page.locator(f"#entry-diagnosis tbody tr:nth-child({row}) [data-column={column}] input").fill(value)
    for name in ("corrosion", "carbonation", "cover", "condition"):
        for number, value in enumerate(data[name], 1):
            put(f"{name}[{number}]", value)
    for name in ("cores", "settlement"):
        for number, row in enumerate(data[name], 1):
            page.locator(f"#entry-{name} .rows > button").click()
            for column, value in row.items():
                put(f"{name}[{number}].{column}", value)
    put("strength_in_diagnosis", "true")


def test_the_list_is_searched_and_a_removal_undone(page, office):
    page.goto(f"{office[0]}#list")
    page.get_by_role("button", name="複製: S2").click()
    page.get_by_role("dialog").get_by_label("建物ID").fill("S1")
    press(page, "追加する")
    expect(page.get_by_role("dialog").locator(".error")).not_to_be_empty()
    page.get_by_role("dialog").get_by_label("建物ID").fill("写/1")
    press(page, "追加する")
    expect(page.locator("#saving")).to_contain_text("写/1")
    from_menu(page, "#remove")
    page.get_by_role("dialog").get_by_role("button", name="削除").click()
    expect(page.locator("#notice")).to_contain_text("削除しました")
    page.select_option("#list-filter", label="構造上危険な建物に該当しない（1 棟）")
    expect(rows(page).locator(".id")).to_have_text(["S1"])
    page.select_option("#list-filter", label="削除した建物")
    page.get_by_role("button", name="一覧に戻す: 写/1").click()
    expect(page.locator("#notice")).to_contain_text("一覧に戻しました")
    page.select_option("#list-filter", label="すべての建物")
    page.fill("#list-search", "第二")
    expect(rows(page).locator(".id")).to_have_text(["S2", "写/1"])


def test_an_edit_that_meets_anothers_is_not_lost(page, office):
    address, register = office
    page.goto(f"{address}#building/S3")
    expect(figure(page)).to_have_text("4330")
    register.save("S3", school(3, age=60), 1, author="佐藤")
    field(page, "age").fill("55")
    expect(page.get_by_role("dialog")).to_contain_text("佐藤")
    inspect_screen(page, "conflict")
    press(page, "この画面の入力で保存する")
    expect(page.locator("#saving")).to_contain_text("保存済み（第3版）")
    assert [register.get("S3", number).entries["age"] for number in (2, 3)] == [60, "55"]


def test_an_edit_that_could_not_be_sent_outlives_the_page(page, office):
    address, register = office
    page.goto(f"{address}#building/S4")
    expect(figure(page)).to_have_text("4330")
    page.route("**/api/register/save*", lambda route: route.abort())
    field(page, "age").fill("56")
    expect(page.locator("#saving")).to_contain_text("保存できていません")
    page.on("dialog", lambda warning: warning.accept())
    page.goto("about:blank")
    page.unroute("**/api/register/save*")
    page.goto(f"{address}#building/S4")
    expect(page.locator("#saving")).to_contain_text("保存済み（第2版）")
    assert register.get("S4").entries["age"] == "56"


def test_what_the_browser_had_kept_is_offered(page, office):
    address, register = office
    kept = {"rules": ["brick-2012"], "building": {"name": "<b>旧庁舎</b>"}}
    page.goto(f"{address}report.css")
    page.evaluate("kept => localStorage.setItem('taishin.workbench.1', kept)", json.dumps(kept))
    page.goto(address)
    expect(page.locator("#kept")).to_contain_text("旧庁舎")
    expect(page.locator("#rules-picker-standard")).to_have_value(NEW)
    press(page, "登録簿に入れる")
    page.get_by_role("dialog").get_by_label("建物ID").fill("B1")
    press(page, "追加する")
    expect(page.locator("#kept")).to_be_hidden()
    expect(rows(page).last.locator("th")).to_have_text("<b>旧庁舎</b>")
    assert register.rules_of(register.get("B1").revision).named[0].id == "brick-2012"


def test_questions_in_plain_words_and_the_other_screens(page, office):
    page.goto(f"{office[0]}#solve/S2")
    press(page, "いつ基準点を下回るか")
    expect(page.locator("#answer")).to_contain_text("すでに基準点以下です")
    press(page, "点数を大きく動かす項目はどれか")
    expect(page.locator("#answer tbody tr").first).to_contain_text("鉄筋腐食")
    assert not re.search("[a-z]{3}", page.inner_text("#solve-panel"))
    page.click("#own-question summary")
    inspect_screen(page, "questions")
    go(page, "基準の比較")
    expect(page.locator("#comparison")).to_contain_text("4330")
    inspect_screen(page, "compare")
    go(page, "入力")
    figure(page).click()
    expect(page.locator("#steps")).to_contain_text("94 × 49 × 0.94")
    inspect_screen(page, "explanation")
    press(page, "閉じる")
    for link, name in (("規則を読む", "rules"), ("台帳の試算", "ledger"), ("読み取りの確認", "reading")):
        go(page, link)
        expect(page.locator(f"#{name}-panel")).to_be_visible()
        inspect_screen(page, name)


def test_a_local_rule_is_made_tried_and_saved(page, office, tmp_path):
    page.goto(f"{office[0]}#local")
    page.select_option("#local-rule", label="基準点")
    page.get_by_label("新しい値").fill("５０００")
    page.get_by_label("根拠となる文書の名称").fill("見本市: 運用基準")
    page.get_by_label("条項").fill("第3条")
    page.get_by_label("施行日").fill("2024-04-01")
    press(page, "影響を確かめる")
    expect(page.locator("#flips")).to_contain_text("判定が変わるのは 1 棟")
    expect(page.locator("#flips tbody tr").first).to_contain_text("S1 第一小学校")
    inspect_screen(page, "local")
    with download_to(page, tmp_path / "rule.zip") as archive:
        press(page, "独自規則をファイルに保存")
    zipfile.ZipFile(archive).extractall(tmp_path)
    rules = taishin.load(tmp_path / "local-2024-04-01")
    assert [rules.evaluate(model_data(10), day)["threshold"] for day in ("2024-03-31", "2024-04-01")] == [4500, 5000]


def test_an_altered_report_is_caught(page, office, tmp_path):
    report = loaded(NEW).evaluate(model_data(8)).report("html", "ja").decode()
    page.goto(f"{office[0]}#check")
    page.set_input_files("#check-file", write(tmp_path / "a.html", report.replace(">4330<", ">4530<", 1)))
    expect(page.locator("#checked")).to_contain_text(re.compile("一致しません.*4330.*4530.*発行の記録はありません"))
    inspect_screen(page, "altered")


def test_a_diagnosis_is_tried_without_registering_it(page, office):
    page.goto(f"{office[0]}#building")
    page.select_option("#rules-picker-standard", "brick-2012")
    expect(page.locator("#entry-walls")).to_be_attached()
    from_menu(page, "#example")
    expect(figure(page, "least_Is")).to_be_visible()
    page.click("#jump-strength")
    inspect_screen(page, "diagnosis")
