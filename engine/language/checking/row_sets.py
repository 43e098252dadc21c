"""Which rows a rule or an aggregate ranges over.

The rows come from the finest tables and rules that it reads. Sources with the same dimensions are
united, never intersected, so a row that one of them lacks is reported as missing and not dropped.
"""

from __future__ import annotations

from collections.abc import Iterable
from itertools import product

from ..declarations import Declarations
from ..expressions import Dims, Ref, Rows, RowSource


class NoRows(Exception):
    """Nothing says which keys a dimension has."""

    def __init__(self, dimension: str) -> None:
        self.dimension = dimension


def seen_along(sources: Iterable[RowSource], dims: Iterable[str]) -> tuple[RowSource, ...]:
    """The sources with every other dimension left out."""
    kept = set(dims)
    narrowed = (source._replace(dims=tuple(dim for dim in source.dims if dim in kept)) for source in sources)
    return tuple(dict.fromkeys(source for source in narrowed if source.dims))


class RowSets:
    def __init__(self, declarations: Declarations) -> None:
        self._declarations = declarations
        self._made: dict[tuple[Dims, tuple[tuple[RowSource, ...], ...]], Rows] = {}

    def inferred(self, dims: Dims, sources: Iterable[RowSource]) -> Rows:
        by_dims: dict[frozenset[str], list[RowSource]] = {}
        for source in seen_along(sources, dims):
            by_dims.setdefault(frozenset(source.dims), []).append(source)
        finest = [group for along, group in by_dims.items() if not any(along < other for other in by_dims)]
        return self._rows(dims, product(*finest))

    def stated(self, dims: Dims, sources: Iterable[RowSource]) -> Rows:
        """The rows that `rows:` lists. A source that lacks only dimensions with choices is spread over them."""
        listed = seen_along(sources, dims)
        if listed and all(self._is_closed(dim) for source in listed for dim in dims if dim not in source.dims):
            return self._rows(dims, ((source,) for source in listed))
        return self.inferred(dims, listed)

    def _is_closed(self, dim: str) -> bool:
        return dim in self._declarations.dimensions and bool(self._declarations.dimensions[dim].choices)

    def _rows(self, dims: Dims, joins: Iterable[tuple[RowSource, ...]]) -> Rows:
        complete = []
        for join in joins:
            lacking = [dim for dim in dims if not any(dim in source.dims for source in join)]
            if unknown := [dim for dim in lacking if not self._is_closed(dim)]:
                raise NoRows(unknown[0])
            complete.append((*join, *(RowSource(Ref("dimension", dim), (dim,), (dim,)) for dim in lacking)))
        owners = [source.owner for join in complete for source in join]
        fixed = all(kind == "table" or (kind == "dimension" and self._is_closed(name)) for kind, name in owners)
        return self._made.setdefault((dims, tuple(complete)), Rows(dims, tuple(complete), fixed))
