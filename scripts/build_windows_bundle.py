"""Build the zip that runs on Windows with no Python, no administrator's rights and no internet.

    python scripts/build_windows_bundle.py python-3.11.9-embed-amd64.zip

It runs on any system, under the same minor version of Python as the zip, with the `bundle` extra installed.
"""

from __future__ import annotations

import argparse
import compileall
import hashlib
import io
import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterable, Iterator
from importlib.metadata import Distribution, distribution, distributions
from pathlib import Path
from py_compile import PycInvalidationMode

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).resolve().parents[1]
TEMPLATES = ROOT / "scripts" / "windows"
EXTRAS = "pdf,web"
WINDOWS = {"os_name": "nt", "sys_platform": "win32", "platform_system": "Windows", "platform_machine": "AMD64"}
# Explorer unpacks no path over 260 characters, and the user's own folders need their share of those.
LONGEST_PATH = 140

_LICENCE_FILE = re.compile(r"LICEN[CS]E|COPYING|NOTICE", re.IGNORECASE)


def unpack_python(embeddable: Path, folder: Path) -> None:
    """Its `._pth` file is the whole module path, so another Python on the same PC cannot interfere."""
    name = f"python{sys.version_info.major}{sys.version_info.minor}"
    if not zipfile.is_zipfile(embeddable):
        sys.exit(f"{embeddable} is not a zip. Name the Windows embeddable package (64-bit) of Python.")
    with zipfile.ZipFile(embeddable) as archive:
        if not {f"{name}._pth", "python.exe"} <= set(archive.namelist()):
            sys.exit(f"{embeddable} has no {name}._pth. Name the embeddable package of the Python that runs this.")
        if not is_for_x64(archive.read("python.exe")):
            sys.exit(f"{embeddable} is for another processor. Name the one that ends in embed-amd64.zip.")
        archive.extractall(folder)
    (folder / f"{name}._pth").write_text(f"{name}.zip\n.\n..\\lib\n", encoding="ascii")


def is_for_x64(program: bytes) -> bool:
    header = int.from_bytes(program[0x3C:0x40], "little")
    return program[header : header + 6] == b"PE\0\0\x64\x86"


def pip(*arguments: str | Path) -> None:
    subprocess.run([sys.executable, "-m", "pip", "--quiet", *map(str, arguments)], check=True)


def own_wheel(scratch: Path) -> Path:
    """Built from a copy, since setuptools would pack whatever an earlier build left in build/."""
    litter = shutil.ignore_patterns(".*", "build", "dist", "tests", "*.egg-info", "__pycache__")
    pip("wheel", "--no-deps", "--wheel-dir", scratch, shutil.copytree(ROOT, scratch / "source", ignore=litter))
    return next(scratch.glob("taishin-*.whl"))


def install_packages(wheel: Path, folder: Path) -> None:
    """pip reads markers for the system that it runs on, so what only Windows needs is asked for by name."""
    wanted = [f"{wheel}[{EXTRAS}]"]
    while True:
        pip("install", "--platform", "win_amd64", "--only-binary", ":all:", "--no-compile", "--target", folder, *wanted)
        missing = sorted(set(missing_on_windows(Requirement(f"taishin[{EXTRAS}]"), installed(folder))))
        if not missing:
            break
        if set(missing) <= set(wanted):
            sys.exit(f"pip did not install {', '.join(missing)}.")
        wanted += missing
        shutil.rmtree(folder)
    # Both name paths of the computer that built the bundle.
    shutil.rmtree(folder / "bin", ignore_errors=True)
    for record in folder.glob("*.dist-info/direct_url.json"):
        record.unlink()


def installed(folder: Path) -> dict[str, Distribution]:
    return {canonicalize_name(it.name): it for it in distributions(path=[str(folder)])}


def missing_on_windows(wanted: Requirement, packages: dict[str, Distribution]) -> Iterator[str]:
    package = packages.get(canonicalize_name(wanted.name))
    if package is None:
        yield f"{wanted.name}[{','.join(sorted(wanted.extras))}]{wanted.specifier}".replace("[]", "")
        return
    for needed in map(Requirement, package.requires or ()):
        if not needed.marker or any(needed.marker.evaluate(WINDOWS | {"extra": it}) for it in ("", *wanted.extras)):
            yield from missing_on_windows(needed, packages)


def precompile(folder: Path) -> None:
    """A read-only folder could never keep what Python compiles. Unpacking changes times, so they are not compared."""
    compileall.compile_dir(
        folder, quiet=1, stripdir=folder.parent, invalidation_mode=PycInvalidationMode.UNCHECKED_HASH
    )


def command_line_program() -> bytes:
    """The launcher that pip makes on Windows. A batch file would take the `>` of a condition for a redirection."""
    script = io.BytesIO()
    with zipfile.ZipFile(script, "w") as archive:
        archive.writestr(
            "__main__.py", "from taishin.cli import main\n\nif __name__ == '__main__':\n    raise SystemExit(main())\n"
        )
    launcher = Path(str(distribution("distlib").locate_file("distlib/t64.exe"))).read_bytes()
    return launcher + b"#!<launcher_dir>\\python\\python.exe\r\n" + script.getvalue()


def write_launchers(top: Path) -> None:
    (top / "taishin.exe").write_bytes(command_line_program())
    # The command prompt of Japanese Windows reads a batch file as CP932.
    for template, name, encoding in (
        ("workbench.bat", "taishinを起動.bat", "cp932"),
        ("prompt.bat", "コマンド入力.bat", "cp932"),
        ("readme.txt", "はじめにお読みください.txt", "utf-8-sig"),
    ):
        (top / name).write_text((TEMPLATES / template).read_text(encoding="utf-8"), encoding=encoding, newline="\r\n")


def write_licences(top: Path, packages: Iterable[Distribution]) -> None:
    """A folder for each component, and a list of them all with their versions."""
    folder = top / "licences"
    (folder / "Python").mkdir(parents=True)
    shutil.copy(top / "python" / "LICENSE.txt", folder / "Python")
    lines = ["Python: PSF-2.0"]
    for package in sorted(packages, key=lambda it: it.name.lower()):
        texts = [it for it in package.files or () if ".dist-info" in it.parts[0] and _LICENCE_FILE.search(str(it))]
        for text in texts:
            target = folder.joinpath(package.name, *(it for it in text.parts[1:] if it != "licenses"))
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(text.read_binary())
        lines.append(
            f"{package.name} {package.version}: {licence_name(package)}{'' if texts else ' (no licence file)'}"
        )
    (folder / "index.txt").write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\r\n")


def licence_name(package: Distribution) -> str:
    said = package.metadata
    classifiers = [it.rpartition(" :: ")[2] for it in said.get_all("Classifier", []) if it.startswith("License ::")]
    names = [*said.get_all("License-Expression", []), *classifiers, *said.get_all("License", []), "not stated"]
    return str(names[0]).partition("\n")[0]


def write_zip(top: Path, target: Path) -> None:
    files = sorted(path for path in top.rglob("*") if path.is_file())
    if too_long := [path for path in files if len(str(path.relative_to(top.parent))) > LONGEST_PATH]:
        sys.exit(f"{too_long[0].relative_to(top.parent)} is over {LONGEST_PATH} characters.")
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in files:
            archive.write(path, path.relative_to(top.parent))


def build(embeddable: Path, folder: Path) -> Path:
    with tempfile.TemporaryDirectory() as scratch:
        top = Path(scratch, "bundle", "taishin")
        unpack_python(embeddable, top / "python")
        install_packages(own_wheel(Path(scratch)), top / "lib")
        precompile(top / "lib")
        packages = installed(top / "lib")
        write_launchers(top)
        write_licences(top, [*packages.values(), distribution("distlib")])
        for name in ("docs", "examples"):
            shutil.copytree(ROOT / name, top / name)
        for page in ROOT.glob("README*.md"):
            shutil.copy(page, top)
        target = folder / f"taishin-{packages['taishin'].version}-windows-x64.zip"
        write_zip(top, target)
    return target


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("embeddable", type=Path, help="Python's Windows embeddable package (64-bit)")
    parser.add_argument(
        "-o", "--output", type=Path, default=ROOT / "dist", help="the folder to write to (default: dist)"
    )
    args = parser.parse_args()
    target = build(args.embeddable, args.output)
    print(f"{hashlib.sha256(target.read_bytes()).hexdigest()}  {target}")


if __name__ == "__main__":
    main()
