"""The font packages are data: their code never runs."""

import sys

from support import NEW, loaded, model_data


def test_a_pdf_imports_no_font_package():
    assert loaded(NEW).evaluate(model_data(8)).report("pdf", "ja").startswith(b"%PDF")
    assert [name for name in sys.modules if name.startswith("noto_cjk")] == []
