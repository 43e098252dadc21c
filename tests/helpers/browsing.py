"""What the browser tests share."""

import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

expect.set_options(timeout=60_000)


@contextmanager
def chromium():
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


@contextmanager
def serving(*options):
    """Gives the server's address."""
    command = [sys.executable, "-m", "taishin", "serve", *map(str, options)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, encoding="utf-8") as server:
        try:
            yield re.search(r"http://\S+", server.stdout.readline())[0]
        finally:
            server.terminate()


@contextmanager
def tab(browser, locale):
    """Nothing may go wrong in a script, nor be asked of another site."""
    context = browser.new_context(locale=locale, viewport={"width": 1280, "height": 900})
    page, faults = context.new_page(), []
    page.set_default_timeout(120_000)
    page.on("pageerror", faults.append)
    page.on("request", lambda it: it.url.startswith(("http://127.0.0.1:", "blob:", "data:")) or faults.append(it.url))
    try:
        yield page
    finally:
        context.close()
    assert faults == []


def figure(page, name="score"):
    return page.locator(f'#result[aria-busy=false] a[href="#step-{name}"]').first


def field(page, path):
    return page.locator(f'[id="field-{path}"]')


def go(page, link):
    page.get_by_role("link", name=link, exact=True).click()


def press(page, button):
    page.get_by_role("button", name=button, exact=True).click()


def from_menu(page, selector):
    page.locator(".menu > summary:visible").click()
    page.locator(".menu[open]").locator(selector).click()


@contextmanager
def download_to(page, path):
    with page.expect_download(timeout=600_000) as started:
        yield path
    started.value.save_as(path)


def drop(page, selector, path):
    carrier = page.evaluate_handle(
        """([name, bytes]) => {
            const carrier = new DataTransfer();
            carrier.items.add(new File([Uint8Array.from(bytes, (it) => it.charCodeAt(0))], name));
            return carrier;
        }""",
        [path.name, path.read_bytes().decode("latin-1")],
    )
    page.dispatch_event(selector, "drop", {"dataTransfer": carrier})


def inspect_screen(page, name):
    """axe-core finds nothing serious, and a tablet need not scroll sideways. TAISHIN_SCREENSHOTS keeps pictures."""
    from axe_playwright_python.sync_playwright import Axe

    expect(page.locator("[aria-busy=true]:not(button):visible")).to_have_count(0)
    page.evaluate("Promise.allSettled(document.getAnimations().map((it) => it.finished))")
    violations = Axe().run(page).response["violations"]
    serious = [(it["id"], it["nodes"][0]["html"]) for it in violations if it["impact"] in ("serious", "critical")]
    for width, height in ((768, 1024), (1280, 900)):
        page.set_viewport_size({"width": width, "height": height})
        if folder := os.environ.get("TAISHIN_SCREENSHOTS"):
            page.screenshot(path=Path(folder, f"{name}-{width}.png"))
        assert page.evaluate("document.documentElement.scrollWidth") <= width, name
    assert serious == [], name
