"""The check of a report, with its wordings."""

from __future__ import annotations

from ..analysis.audit.report_verification import ReportVerification
from ..core.text import Lang, locale_lang
from .json.result_json import Json
from .json.verification_json import report_verification_json
from .text.report_verification_text import report_verification_text


class ReportCheck(ReportVerification):
    def text(self, lang: Lang | None = None) -> str:
        return report_verification_text(self, lang or locale_lang())

    def json(self, lang: Lang | None = None) -> Json:
        return report_verification_json(self, lang or locale_lang())
