"""How a file was read, as the API hands it over."""

from __future__ import annotations

from dataclasses import dataclass

from ..core.text import Lang, locale_lang
from ..inputs.file_reading import FileReading
from .json.reading_json import reading_json
from .json.result_json import Json
from .text.reading_text import reading_text


@dataclass(frozen=True)
class Reading(FileReading):
    def text(self, lang: Lang | None = None) -> str:
        return reading_text(self, lang or locale_lang())

    def json(self, lang: Lang | None = None) -> Json:
        return reading_json(self, lang or locale_lang())
