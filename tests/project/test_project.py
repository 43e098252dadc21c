"""What holds of the project as a whole."""

import os
import re
import shutil
import subprocess
import sys

import pytest

import taishin
from support import NEW, ROOT, loaded, model


def test_the_engine_knows_no_standard():
    packs = taishin.packs()
    words = {pack.id for pack in packs if not pack.shared}
    for pack in packs:
        rules = loaded(pack.id).rule_set
        words |= {name for name in (*rules.declarations.order, *rules.programs[-1].rules) if "_" in name.strip("_")}
    words |= {"storey", "carbonation", "耐力度", "中性化", "4500"}
    pattern = re.compile(r"(?<![\w-])(?:" + "|".join(map(re.escape, words)) + r")(?![\w-])")
    sources = [
        path for folder in ("engine", "reports") for path in (ROOT / folder).rglob("*.*") if path.suffix != ".pyc"
    ]
    assert [(path.name, word) for path in sources for word in pattern.findall(path.read_text(encoding="utf-8"))] == []


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    """The working tree as a repository of its own."""
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    folder = tmp_path_factory.mktemp("source") / "taishin"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "build", "dist", "*.egg-info", "__pycache__"))
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for arguments in (["init"], ["add", "."], [*identity, "commit", "-m", "test"]):
        subprocess.run(["git", *arguments], cwd=folder, check=True, capture_output=True)
    return folder


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_it_runs_installed_outside_the_checkout(clone, tmp_path, source):
    def python(*arguments, **environment):
        ran = subprocess.run(
            [sys.executable, *map(str, arguments)],
            cwd=tmp_path,
            env=os.environ | environment,
            capture_output=True,
            encoding="utf-8",
        )
        assert ran.returncode == 0, ran.stderr
        return ran.stdout

    requirement = f"git+{clone.as_uri()}"
    if source == "wheel":
        python("-m", "pip", "wheel", "--no-deps", clone)
        [requirement] = tmp_path.glob("*.whl")
    site = str(tmp_path / "site")
    python("-m", "pip", "install", "--no-deps", "--target", site, requirement)
    assert python("-c", "import taishin; print(taishin.packs()[0].folder)", PYTHONPATH=site).startswith(site)
    assert "94 × 49 × 0.94 = 4330" in python("-m", "taishin", "score", model(8), "--rules", NEW, PYTHONPATH=site)
    for pack in (NEW, f"{NEW}@1.0"):
        assert " 0 failed" in python("-m", "taishin", "test", pack, PYTHONPATH=site)
