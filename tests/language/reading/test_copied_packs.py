"""A copy of a bundled pack is read in place of the original."""

import shutil
from fractions import Fraction

import taishin
from support import NEW, ROOT, edited, model


def test_a_change_in_a_copy_of_the_pack_moves_the_score(tmp_path):
    copy = shutil.copytree(ROOT / "rules" / NEW, tmp_path / "copy")
    edited(copy / "structure.yaml", copy / "structure.yaml", "{is: [2, 3], value: 0.7}", "{is: [2, 3], value: 0.8}")
    # q = (0.7 / 0.8)² = 0.766 grades 0.67, so A = 33.5 + 20 + 24 = 77.5 → 78, and 78 × 49 × 0.94 = 3592.68.
    assert taishin.load(copy).evaluate(taishin.read(model(8)))["score"] == 3593


def test_copies_of_bundled_packs_use_each_other(tmp_path):
    common = shutil.copytree(ROOT / "rules", tmp_path / "rules") / "tairyokudo-rc-common" / "grades.yaml"
    edited(common, common, "{over: 8, value: 1.0}", "{over: 8, value: 0.95}")
    assert taishin.load(tmp_path / "rules" / NEW).evaluate(taishin.read(model(8)))["location"] == Fraction(93, 100)
