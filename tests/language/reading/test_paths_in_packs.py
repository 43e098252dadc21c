"""A path in a rule file is judged by its spelling before the system is asked about it."""

import os

import pytest

import taishin
from support import NEW, problems, write, write_pack

ELSEWHERE = [
    r"\\marked\share\rules.yaml",
    "//marked/share/rules.yaml",
    r"/\marked/share/rules.yaml",
    r"\\?\UNC\marked\share\rules.yaml",
    r"\??\UNC\marked\share\rules.yaml",
    r"\\.\pipe\marked",
    r"Z:\marked.yaml",
    "Z:marked.yaml",
    "/marked/rules.yaml",
    "../marked/rules.yaml",
    "inner/../../marked.yaml",
    "marked/CON",
]


@pytest.fixture
def asked(monkeypatch):
    """The marked paths that the system would have been asked about. None of them reaches it."""
    found = []

    def intercepting(real):
        def call(path=".", *arguments, **options):
            if "marked" in str(path):
                found.append(path)
                raise FileNotFoundError(path)
            return real(path, *arguments, **options)

        return call

    for name in ("stat", "lstat", "readlink", "scandir", "listdir"):
        monkeypatch.setattr(os, name, intercepting(getattr(os, name)))
    monkeypatch.setattr(os.path, "realpath", intercepting(os.path.realpath))
    monkeypatch.setattr("io.open", intercepting(open))
    return found


@pytest.mark.parametrize("path", ELSEWHERE, ids=range(len(ELSEWHERE)))
def test_an_include(tmp_path, asked, path):
    pack = write_pack(tmp_path, f"include: ['{path}']")
    assert [it.code for it in problems(taishin.load, pack)] == ["outside-pack"]
    assert asked == []


@pytest.mark.parametrize("key", ["report", "example"])
@pytest.mark.parametrize("path", ELSEWHERE[:2], ids=range(2))
def test_the_other_files_of_a_pack(tmp_path, asked, cli, key, path):
    pack = write_pack(tmp_path, f"extends: {NEW}\n{key}: '{path}'")
    cli("lint", pack)
    cli("new", "--rules", pack, "--example")
    assert asked == []


@pytest.mark.parametrize("path", ["inner/rules.yaml", "./inner/../inner/rules.yaml", "../pack/inner/rules.yaml"])
def test_any_spelling_of_a_file_inside_is_read(tmp_path, path):
    write(tmp_path / "pack" / "inner" / "rules.yaml", "rules: {answer: {value: 42}}")
    assert taishin.load(write_pack(tmp_path, f"include: ['{path}']")).evaluate({})["answer"] == 42
