"""What the tests share."""

import textwrap
from functools import cache
from pathlib import Path

import taishin

ROOT = Path(__file__).parents[2]
MODELS = ROOT / "rules" / "tairyokudo-rc-2016" / "cases" / "buildings"
NEW, OLD = "tairyokudo-rc-2016", "tairyokudo-rc-2001"

loaded = cache(taishin.load)


def model(number):
    return MODELS / f"model-{number:02}.yaml"


def model_data(number, **changes):
    return {**taishin.read(model(number)).data, **changes}


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return path


def write_pack(parent, text, name="pack"):
    """A pack whose id and version are on its last lines, so that line numbers are those of `text`."""
    write(parent / name / "pack.yaml", textwrap.dedent(text).rstrip() + f"\nid: {name}\nversion: '1'\n")
    return parent / name


def problems(call, *arguments, **options):
    try:
        call(*arguments, **options)
    except taishin.TaishinError as error:
        return list(error.problems)
    raise AssertionError("Nothing was refused")


def line_of(path, text):
    """The number of the first line of a file that holds some text."""
    return next(n for n, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1) if text in line)


def edited(source, target, old, new):
    """A copy of a file with one passage changed."""
    text = source.read_text(encoding="utf-8")
    assert old in text
    return write(target, text.replace(old, new, 1))
