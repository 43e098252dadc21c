"""Freeze the bundled packs as they stand, under the program's version. Run it once, when a release is made.

python scripts/freeze_packs.py
"""

from __future__ import annotations

import hashlib
import json
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import taishin
from taishin.core.files import decode
from taishin.core.yaml_reader import parse_yaml
from taishin.language.definitions import PackInfo
from taishin.language.reading.pack import read_bundled
from taishin.language.reading.releases import released_editions, released_folder, releases


def files_of(pack: PackInfo) -> Mapping[str, bytes]:
    if pack.contents.held is not None:
        return pack.contents.held
    return {path.relative_to(pack.folder).as_posix(): path.read_bytes() for path in pack.folder.rglob("*.yaml")}


def content_of(pack: PackInfo) -> dict[str, str]:
    """What its rules, layouts and cases say, without comments and spacing."""
    return {name: repr(parse_yaml(decode(data, name), name).data) for name, data in files_of(pack).items()}


def unversioned_changes() -> Iterator[str]:
    """The packs that have a released version's number, and are not what was released."""
    for pack in taishin.packs():
        release = next((it for it in releases() if pack.id in it.packs), None)
        if release is None or pack.version not in (it.version for it in released_editions(pack.id)):
            continue
        for used in taishin.load(pack.id).packs:
            then = read_bundled(used.id, release).info if used.id in release.packs else None
            if then is None or content_of(then) != content_of(used):
                yield f"{pack.id} is still {pack.version}, but {used.id} has changed. Give {pack.id} a new version."


def freeze(release: str, packs: list[PackInfo], folder: Path) -> None:
    archive = folder / f"{release}.zip"
    with ZipFile(archive, "x") as file:
        for pack in packs:
            for name, data in sorted(files_of(pack).items()):
                # A bare ZipInfo has a fixed date, so the same packs give the same archive.
                file.writestr(ZipInfo(f"{pack.id}/{name}"), data, ZIP_DEFLATED, 9)
    index = json.loads((folder / "index.json").read_text(encoding="utf-8"))
    editions = {
        pack.id: {
            "version": pack.version,
            "digest": pack.digest,
            "changes": pack.changes and {"ja": pack.changes.ja, "en": pack.changes.en},
        }
        for pack in packs
    }
    sha256 = hashlib.sha256(archive.read_bytes()).hexdigest()
    index["releases"].append({"release": release, "sha256": sha256, "packs": editions})
    (folder / "index.json").write_text(json.dumps(index, ensure_ascii=False, indent=2) + "\n", encoding="utf-8")


def main() -> str | None:
    """Gives the reason where it refuses."""
    if any(release.name == taishin.__version__ for release in releases()):
        return f"{taishin.__version__} is frozen already. Raise VERSION in engine/core/version.py."
    if faults := list(unversioned_changes()):
        return "\n".join(faults)
    freeze(taishin.__version__, taishin.packs(), released_folder())
    return None


if __name__ == "__main__":
    sys.exit(main())
