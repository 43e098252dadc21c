"""What one step of an explanation shows."""

from support import NEW, loaded, model_data
from taishin.language.phrases import say_title


def explained(rule, number=8, **changes):
    return " ".join(loaded(NEW).evaluate(model_data(number, **changes)).explain(rule).text().replace("│", "").split())


def test_a_step_shows_symbol_formula_numbers_and_result():
    assert "qi = (Is′ / T) / Iso = (0.32 / 1.00) / 0.7 = 0.457143" in explained("q", 4)
    assert "a = mean(min([Carbonation depth], 4.5)) = mean(4.5, 2, 3.7, 2.7) = 3.225 cm" in explained(
        "mean_carbonation"
    )


def test_a_step_shows_its_segment_and_the_value_before_rounding():
    text = explained("cover_grade", cover=["2.025"])
    assert "(2.025 − 1.5) / (3 − 1.5) = 0.675 → 0.68" in text
    assert "a line between 1.5 and 3" in text


def test_a_step_shows_its_row_and_what_governed():
    assert "Table row: 5 < d ≤ 8 (d = 8)" in explained("coast_factor", coast_distance=8)
    assert "Governing row of max(φ): storey 2, X" in explained("settlement_grade")


def test_a_step_shows_what_was_given_or_defaulted_and_any_note():
    assert "Given by the user" in explained("age")
    assert "Not given, so the default" in explained("damage_factor")
    assert "misprints the floor" in explained("low_strength_factor", 4)


def test_a_label_that_is_its_symbol_is_said_once():
    assert say_title(loaded(NEW).declarations().inputs["diagnosis.CTU_SD"], "ja") == "CTU・SD"
