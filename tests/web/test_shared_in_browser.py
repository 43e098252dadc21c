"""A server that is set up for an office, with its own rules or a password, in Chromium and in Japanese."""

import json

import pytest
from playwright.sync_api import expect

import taishin
from browsing import chromium, serving, tab
from support import NEW, ROOT, model_data, write

PASSWORD = "kousha-2016-ab"


@pytest.fixture
def office(tmp_path):
    register = taishin.Register(tmp_path / "city.taishin", create=True)
    register.save("S1", {"name": "第一小学校"}, 0)
    register.set_password(PASSWORD)
    flags = ("--port", 0, "--rules", NEW, "--register", register.path)
    with serving(*flags) as address, chromium() as browser, tab(browser, "ja-JP") as page:
        page.goto(address)
        yield page, register


def test_an_overlay_that_is_named_alone_applies_from_the_start(tmp_path):
    register = taishin.Register(tmp_path / "city.taishin", create=True)
    register.save("S1", json.loads(json.dumps(model_data(10), default=str)), 0)
    flags = ("--port", 0, "--rules", ROOT / "examples" / "example-city", "--register", register.path)
    with serving(*flags) as address, chromium() as browser, tab(browser, "ja-JP") as page:
        page.goto(address)
        # Model 10 scores 4641, which is over the national 4500 and under this overlay's 5000.
        expect(page.locator("#buildings")).to_contain_text("構造上危険な建物に該当する")
        page.click("#rules-picker-example-city")
        expect(page.locator("#buildings")).to_contain_text("構造上危険な建物に該当しない")
        page.reload()
        expect(page.locator("#buildings")).to_contain_text("構造上危険な建物に該当しない")


def test_an_officer_logs_in_stops_a_long_import_and_logs_out(office, tmp_path):
    page, register = office
    page.get_by_label("名前（変更の履歴に残ります）").fill("施設課")
    page.get_by_label("パスワード").fill("kousha")
    page.keyboard.press("Enter")
    expect(page.get_by_text("パスワードが違います。")).to_be_visible()
    page.get_by_label("パスワード").fill(PASSWORD)
    page.keyboard.press("Enter")
    expect(page.locator("#buildings")).to_contain_text("第一小学校")

    school = model_data(8)
    rows = (json.dumps(school | {"id": f"L{it}"}, default=str) + "\n" for it in range(12_000))
    page.set_input_files("#import-file", write(tmp_path / "long.jsonl", "".join(rows)))
    expect(page.locator(".waiting")).to_contain_text("/ 12000")
    page.get_by_role("button", name="中止").click()
    expect(page.get_by_text("中止しました。")).to_be_visible()
    assert register.ids() == ["S1"]

    page.keyboard.press("Escape")
    page.get_by_role("button", name="ログアウト（施設課）").click()
    expect(page.get_by_label("パスワード")).to_be_visible()
    expect(page.get_by_text("第一小学校")).to_have_count(0)
