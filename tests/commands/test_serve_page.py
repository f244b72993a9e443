"""The page in a browser, against a server that the tests start."""

import re
import shutil
import signal
import subprocess
import sys
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from helpers import cli

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect

BROWSER = shutil.which("chromium") or shutil.which("chromium-browser")
FLAGS = "--disable-gpu --disable-quic --no-first-run --disable-sync"
FLAGS += " --disable-background-networking --disable-component-update"
PATIENCE = 120_000  # milliseconds, for a loaded machine

pytestmark = pytest.mark.skipif(not BROWSER, reason="Chromium is not installed")


@pytest.fixture(scope="module")
def address():
    command = [sys.executable, "-m", "integrule_tools", "serve", "--port", "0", "--timeout", "60"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            first_line = server.stdout.readline()
            assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\n", first_line)
            yield first_line.strip()
        finally:
            server.send_signal(signal.SIGTERM)


@pytest.fixture(scope="module")
def browser():
    with playwright.sync_playwright() as driver:
        expect.set_options(timeout=PATIENCE)
        yield driver.chromium.launch(executable_path=BROWSER, args=FLAGS.split())


@pytest.fixture
def page(browser, address):
    """It must raise no error, and ask no other server."""
    page, errors, urls = browser.new_page(), [], []
    page.set_default_timeout(PATIENCE)
    page.on("pageerror", lambda error: errors.append(error))
    page.on("request", lambda request: urls.append(request.url))
    page.goto(address)
    yield page
    page.close()
    assert not errors
    assert all(url.removeprefix("blob:").startswith(address) for url in urls)


def shows(page, selector, text):
    """Spaces do not count, because MathML has none."""
    pattern = r"\s*".join(map(re.escape, text.replace(" ", "")))
    expect(page.locator(selector).first).to_contain_text(re.compile(pattern))


def test_the_real_server_refuses_other_hosts_and_long_requests(address):
    for headers, status in [({"Host": "other.invalid"}, 400), ({"Content-Length": "999999"}, 413)]:
        with closing(HTTPConnection(urlsplit(address).netloc)) as connection:
            connection.request("POST", "/ask/preview", headers=headers)
            assert connection.getresponse().status == status


def test_a_student_on_a_narrow_screen_with_a_keyboard(page):
    page.set_viewport_size({"width": 360, "height": 700})
    page.locator("[name=integrand]").fill("x cos(a x")
    page.keyboard.press("Enter")
    shows(page, "#result [role=alert]", "is never closed")
    page.keyboard.press("End")
    page.keyboard.type(")")
    shows(page, "#preview math", "∫ x cos(a x) dx")
    page.keyboard.press("Enter")
    shows(page, "#provisos", "a ≠ 0")
    curve = page.locator("path.antiderivative")
    before = curve.get_attribute("d")
    page.locator("[data-parameter=a]").fill("3")
    expect(curve).not_to_have_attribute("d", before)
    page.get_by_label("Classroom book").check()
    shows(page, "#steps [data-rule]", "classroom.")
    assert page.evaluate("document.querySelector('main').scrollWidth") <= 360
    page.keyboard.press("/")
    page.keyboard.type("x^n")
    page.keyboard.press("Shift+Enter")
    shows(page, "#cases", "otherwise")
    page.go_back()
    shows(page, "#answer", "x cos(a x)")
    page.get_by_text("Examples and help").click()
    page.locator(".examples a", has_text="∞").click()
    shows(page, "#answer", "≈ 1.570796327")
    expect(page.locator("path.area-above")).to_be_visible()
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.get_by_text("Copy LaTeX").click()
    shows(page, "#status", "Copied")
    assert page.evaluate("navigator.clipboard.readText()") == r"\frac{\pi}{2}"


def test_a_teacher_edits_a_rule_and_takes_it_home(page, tmp_path):
    page.locator("[name=integrand]").fill("1/x")
    page.keyboard.press("Enter")
    page.locator("[data-rule='linear.reciprocal']").click()
    shows(page, "#verdict", "It passes the check")
    source = page.locator("#source")
    text = source.input_value()

    source.fill(text.replace("result: ", "result: q*"))
    page.locator("#verdict [data-line]").click()
    assert source.evaluate("box => box.value.slice(box.selectionStart)").startswith("q*")

    source.fill(text.replace("result: ", "step: <img src=x>\n    result: 7*"))
    shows(page, "#typeset .statement", "7 log")
    shows(page, "#answer", "= 7 log(x)")
    shows(page, "#doubt", "fails the check")
    shows(page, "#steps", "<img src=x>")
    with page.expect_download() as download:
        page.get_by_text("Download").click()
    download.value.save_as(saved := tmp_path / download.value.suggested_filename)
    assert saved.name == "linear.reciprocal.yaml"
    assert cli("integrate", "1/x", "--rules", saved).stdout == "7*log(x)\n"

    page.reload()
    shows(page, "#answer", "= 7 log(x)")
    page.locator("#edits").get_by_text("Undo").click()
    shows(page, "#answer", "= log(x)")
    expect(page.locator("#doubt")).to_be_hidden()
