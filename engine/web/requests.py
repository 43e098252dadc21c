"""What requests hold, and what every route needs in order to answer one."""

from __future__ import annotations

import json
from collections.abc import AsyncIterator
from datetime import date
from typing import Annotated, Any

from fastapi import Depends, Request
from pydantic import Base64Bytes, BaseModel, ConfigDict, Field, model_validator

from .. import api
from ..core import limits
from ..core.json_reader import without_half_characters
from ..core.text import Lang
from .catalogue import Catalogue

PackIds = Annotated[list[str], Field(max_length=limits.PACKS_IN_STACK, description="A pack's id, then any overlays.")]


async def _engine(request: Request) -> AsyncIterator[Catalogue]:
    """One request at a time in a process: the engine's caches are not shared safely between threads."""
    async with request.app.state.turn:
        yield request.app.state.catalogue


async def _upload(request: Request) -> bytes:
    return await request.body()


def _mapping(mapping: Base64Bytes | None = None, mapping_name: str = "mapping") -> tuple[str, bytes] | None:
    """It is small, and comes in the address, since the body is the file that it is for."""
    return None if mapping is None else (mapping_name, mapping)


OwnHeadings = Annotated[tuple[str, bytes] | None, Depends(_mapping)]
Packs = Annotated[Catalogue, Depends(_engine, scope="function")]
Upload = Annotated[bytes, Depends(_upload)]


class Body(BaseModel):
    """What every JSON request is built on."""

    model_config = ConfigDict(extra="forbid")

    @model_validator(mode="before")
    @classmethod
    def _whole_characters(cls, body: Any) -> Any:
        """An answer may quote any part of the request, and must be UTF-8."""
        try:
            return json.loads(without_half_characters(json.dumps(body)))
        except (TypeError, RecursionError):
            raise ValueError("Send a JSON object of ordinary depth, as application/json.") from None


class WithRules(Body):
    rules: PackIds
    as_of: date | None = Field(
        None, description="The rules in force on this day. By default the survey date, else today."
    )


class WithBuilding(WithRules):
    building: dict[str, Any] = Field(description="The entries of a building file. A number may be sent as text.")

    def evaluated(self, packs: Catalogue) -> api.Result:
        return packs.load(self.rules).evaluate(self.building, self.as_of)


class ToExplain(WithBuilding):
    rule: str | None = Field(None, description="The rule to explain. By default all the results.")


class ToCompare(WithBuilding):
    against: PackIds


class Fault(BaseModel):
    code: str
    message: str
    field: str | None = None


class Faults(BaseModel):
    problems: list[Fault]


def language(request: Request) -> Lang:
    return "en" if request.query_params.get("lang") == "en" else "ja"
