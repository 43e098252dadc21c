"""Text in Japanese and English."""

from __future__ import annotations

import os
import unicodedata
from collections.abc import Iterable
from typing import Literal, NamedTuple

Lang = Literal["ja", "en"]


class Text(NamedTuple):
    """The same thing said in both languages. Where one is empty, the other stands in."""

    ja: str
    en: str

    def say(self, lang: Lang) -> str:
        return (self.ja or self.en) if lang == "ja" else (self.en or self.ja)

    def __str__(self) -> str:
        return self.say("en")

    def fill(self, **parts: object) -> Text:
        """Fill in `{name}` fields. A part that is itself a Text goes in in the matching language."""
        japanese, english = parts.copy(), parts
        for name, part in japanese.items():
            if isinstance(part, Text):
                japanese[name], english[name] = part.ja or part.en, part.en or part.ja
        return Text((self.ja or self.en).format_map(japanese), (self.en or self.ja).format_map(english))


class Speaker(NamedTuple):
    """For code that words many things in one language."""

    lang: Lang

    def __call__(self, ja: str, en: str, /, **parts: object) -> str:
        return Text(ja, en).fill(**parts).say(self.lang)


def locale_lang() -> Lang:
    """Japanese where the user's locale is, and otherwise English."""
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG", "LANGUAGE"):
        if os.environ.get(variable):
            return "ja" if os.environ[variable].lower().startswith("ja") else "en"
    import locale

    # Windows sets none of those variables, and names its locale "Japanese_Japan".
    return "ja" if (locale.getlocale()[0] or "").lower().startswith("ja") else "en"


def plain(text: str) -> Text:
    """Text that reads the same in both languages, such as a name or a number."""
    return Text(text, text)


def join(parts: Iterable[Text | str], ja: str = "、", en: str = ", ") -> Text:
    japanese, english = [], []
    for part in parts:
        in_ja, in_en = part if isinstance(part, Text) else (part, part)
        if in_ja or in_en:
            japanese.append(in_ja or in_en)
            english.append(in_en or in_ja)
    return Text(ja.join(japanese), en.join(english))


def sentences(*parts: Text) -> Text:
    return join(parts, "", " ")


def fold(text: str) -> str:
    """A spelling with case, character width and spacing taken out, for matching names and labels."""
    return "".join(unicodedata.normalize("NFKC", text).casefold().replace("_", "").replace("-", "").split())


def nearest(name: str, known: Iterable[str], closeness: float = 0.65) -> str | None:
    """The known name that `name` is most likely a misspelling of."""
    from difflib import get_close_matches

    by_spelling = {fold(candidate): candidate for candidate in known}
    found = get_close_matches(fold(name)[:100], by_spelling, n=1, cutoff=closeness)
    return by_spelling[found[0]] if found else None


def suggestion(name: str, known: Iterable[str], otherwise: Text | None = None) -> Text:
    match = nearest(name, known)
    if match is None:
        return otherwise or Text("綴りを確認してください。", "Check its spelling.")
    return Text(f"「{match}」の誤りではありませんか。", f'Did you mean "{match}"?')


def printable(text: str) -> str:
    """Text with its control characters made visible, so that a file cannot steer a terminal."""
    if text.isprintable():
        return text
    return "".join(
        char.encode("unicode_escape").decode() if unicodedata.category(char) in ("Cc", "Cs") and char != "\n" else char
        for char in text
    )


def excerpt(value: object) -> str:
    """A user's value, short enough to quote in a message."""
    text = " ".join(str(value).split())
    return text if len(text) <= 60 else text[:57] + "..."
