"""From the packs that a user names to every layer that they bring, lowest first."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ...core import limits
from ...core.document import Node
from ...core.problems import Place, Problem, RuleError
from ...core.text import Text, join, sentences, suggestion
from ..definitions import Layer
from ..reading.pack import MANIFEST, Pack, bundled_folder, bundled_ids, read_pack


class Stack(NamedTuple):
    layers: dict[Layer, Pack]
    main: tuple[Layer, ...]
    """The standard that is assessed by, and the overlays on it. The other layers are used by these."""
    named: tuple[Layer, ...]
    """The layers that the user asked for."""


def build_stack(names: Sequence[str | Path]) -> Stack:
    if not names:
        raise RuleError(Problem("no-pack", Text("パックを1つ以上指定してください。", "Name at least one pack.")))
    return _Stacker([read_pack(_folder(name)) for name in names]).stack()


def _folder(name: str | Path) -> Path:
    if isinstance(name, str) and name in bundled_ids():
        return bundled_folder() / name
    path = Path(name)
    folder = path.parent if path.name == MANIFEST else path
    if _is_pack(folder):
        return folder
    unknown = Text(
        f"同梱のパックでも、{MANIFEST} のあるフォルダでもありません。",
        f"This is neither a bundled pack nor a folder with a {MANIFEST}.",
    )
    listing = Text("taishin packs で一覧を表示できます。", 'Run "taishin packs" to list them.')
    message = sentences(unknown, suggestion(str(name), bundled_ids(), listing))
    raise RuleError(Problem("unknown-pack", message, Place(str(name))))


def _is_pack(folder: Path) -> bool:
    try:
        return (folder / MANIFEST).is_file()
    except OSError:
        return False


class _Stacker:
    def __init__(self, named: list[Pack]) -> None:
        self._packs: dict[str, Pack] = {}
        for pack in named:
            other = self._packs.setdefault(pack.info.id, pack)
            if other.info.digest != pack.info.digest:
                message = Text(
                    f"{other.info.place} と同じ id です。どちらかの id を変えてください。",
                    f"This has the same id as {other.info.place}. Give one of them another id.",
                )
                raise RuleError(pack.manifest["id"].problem("duplicate-name", message))
        self._named = list(self._packs.values())
        self._layers: dict[Layer, Pack] = {}
        self._mounted: dict[tuple[str, str], Layer] = {}

    def stack(self) -> Stack:
        roots = {pack.info.id: self._root(pack) for pack in self._named}
        base = self._base(list(roots.values()))
        self._mount(base, "")
        named = []
        for pack in self._named:
            # An overlay goes wherever its base is, even if that is under another name.
            prefixes = [prefix for pack_id, prefix in self._mounted if pack_id == roots[pack.info.id].info.id]
            named += [self._mount(pack, prefix) for prefix in prefixes]
        main = tuple(layer for layer, pack in self._layers.items() if self._root(pack) is base)
        return Stack(self._layers, main, tuple(named))

    def _base(self, roots: list[Pack]) -> Pack:
        """The one pack among the roots that brings in all the others."""
        for root in roots:
            brought = {it.info.id for pack in self._named if self._root(pack) is root for it in self._closure(pack)}
            if all(other.info.id in brought for other in roots):
                for pack in self._named:
                    if self._root(pack) is root:
                        self._mount(pack, "")
                return root
        message = Text(
            "{ids} は別々の基準なので重ねられません。比べるには taishin compare を使ってください。",
            '{ids} are separate standards, and cannot be stacked. To compare them, use "taishin compare".',
        )
        raise RuleError(Problem("unrelated-packs", message.fill(ids=join(dict.fromkeys(it.info.id for it in roots)))))

    def _closure(self, pack: Pack, path: tuple[tuple[Pack, Node], ...] = ()) -> list[Pack]:
        """A pack and all that it extends or uses. Refuses a loop."""
        if any(pack is earlier for earlier, _ in path):
            loop = join((f"{it.info.id} ({node.place})" for it, node in path), " → ", " → ")
            message = Text(
                "パックが循環しています: {loop} → {id}。どれかの extends か use を外してください。",
                'These packs form a loop: {loop} → {id}. Remove one "extends" or "use".',
            )
            raise RuleError(path[-1][1].problem("pack-loop", message.fill(loop=loop, id=pack.info.id)))
        found = [pack]
        for reference in (*pack.manifest.each("extends"), *pack.manifest.each("use")):
            found += self._closure(self._find(reference, pack), (*path, (pack, reference)))
            if len(path) > limits.PACKS_IN_STACK or len(found) > limits.PACKS_IN_STACK:
                message = Text(
                    f"パックの数が上限の {limits.PACKS_IN_STACK} を超えています。まとめてください。",
                    f"The stack is over the limit of {limits.PACKS_IN_STACK} packs. Merge some of them.",
                )
                raise RuleError(reference.problem("too-large", message))
        return found

    def _root(self, pack: Pack) -> Pack:
        self._closure(pack)
        while "extends" in pack.manifest:
            pack = self._find(pack.manifest["extends"], pack)
        return pack

    def _find(self, reference: Node, user: Pack) -> Pack:
        """A pack that the user named, else a bundled one, else the folder of that name beside its user.

        A copy of a bundled pack looks beside itself first: it was copied together with those packs.
        """
        wanted = reference.get("pack") or reference.text
        if wanted not in self._packs:
            folders = [bundled_folder() / wanted, user.info.folder.resolve().parent / wanted]
            if user.info.id in bundled_ids() and not user.info.bundled:
                folders.reverse()
            pack = next((read_pack(folder) for folder in folders if _is_pack(folder)), None)
            if pack is None or pack.info.id != wanted:
                unknown = Text(f"パック「{wanted}」がありません。", f'There is no pack "{wanted}".')
                advice = Text("そのフォルダも --rules で指定してください。", "Name its folder with --rules too.")
                message = sentences(unknown, suggestion(wanted, bundled_ids(), advice))
                raise RuleError(reference.problem("unknown-pack", message))
            self._packs[wanted] = pack
        _check_pin(reference, self._packs[wanted])
        return self._packs[wanted]

    def _mount(self, pack: Pack, prefix: str) -> Layer:
        if (pack.info.id, prefix) not in self._mounted:
            below: list[Layer] = []
            for reference in (*pack.manifest.each("extends"), *pack.manifest.each("use")):
                alias = reference["as"].text + "." if "as" in reference else ""
                lower = self._mount(self._find(reference, pack), prefix + alias)
                below += (lower, *lower.below)
            layer = Layer(pack.info, prefix, tuple(dict.fromkeys(below)), is_overlay="extends" in pack.manifest)
            self._mounted[pack.info.id, prefix] = layer
            self._layers[layer] = pack
        return self._mounted[pack.info.id, prefix]


def _check_pin(reference: Node, pack: Pack) -> None:
    for key, actual in (("version", pack.info.version), ("digest", pack.info.digest)):
        if key in reference and reference[key].text != actual:
            message = Text(
                f"{reference[key].text} に固定されていますが、{pack.info.place} は {actual} です。"
                "変更点を確認してから固定を更新してください。",
                f"This is pinned to {reference[key].text}, but {pack.info.place} is {actual}. "
                "Review what changed, then update the pin.",
            )
            raise RuleError(reference[key].problem("pinned-version", message))
