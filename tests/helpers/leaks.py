"""Finding what does not belong in Japanese text: internal names, English words and the syntax of files."""

import re

UNITS = ("mm", "cm", "km", "kg", "kgf", "tf", "rad")
MATHEMATICS = ("min", "max", "sin", "cos", "tan", "log", "exp")
NAMES = ("taishin", "Excel", "No")
ALLOWED = frozenset((*UNITS, *MATHEMATICS, *NAMES))
"""Besides these, the symbols that a pack declares, and whatever has fewer than three small letters in a row: Is, kN."""

_WORD = re.compile(r"[A-Za-z_]+")
_LIKE_A_NAME = re.compile(r"[a-z]{3}|_")
_SYNTAX = re.compile(r"\[ \]|\{ \}|\.yaml\b|(?:はい|いいえ)[,、] ?(?:はい|いいえ)")


def symbols_of(rules):
    """Both as they are written and as one word of a longer one: `Is,min`."""
    programs = rules.rule_set.programs
    named = [it.definition for program in programs for it in program.rules.values()]
    named += [*rules.declarations().inputs.values(), *rules.declarations().dimensions.values()]
    return {word for it in named for word in _WORD.findall(it.symbol or "")}


def leaks(texts, allowed=()):
    """Each leak, with some of the first text that has it."""
    found = {}
    for text in texts:
        words = (it for it in _WORD.finditer(text) if _LIKE_A_NAME.search(it[0]))
        for leak in (*words, *_SYNTAX.finditer(text)):
            if leak[0] not in ALLOWED and leak[0] not in allowed:
                found.setdefault(leak[0], text[max(leak.start() - 30, 0) : leak.end() + 30])
    return found
