"""pyproject.toml names every library that the code imports, and the lock file agrees with it."""

import re
import sys
import tomllib
from importlib.metadata import packages_distributions

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.support.cases import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
DECLARED = {
    canonicalize_name(each.name): each for each in map(Requirement, PROJECT["dependencies"])
}
LOCK = (ROOT / "requirements.lock").read_text("utf-8")


def test_every_imported_library_is_declared():
    code = "".join(
        path.read_text("utf-8") for top in ("app", "solver") for path in (ROOT / top).rglob("*.py")
    )
    imported = set(re.findall(r"(?m)^ *(?:from (?=\S+ import)|import (?=\S+( |$)))(\w+)", code))
    libraries = {name for _, name in imported} - {"app", "solver", *sys.stdlib_module_names}
    installed = packages_distributions()
    assert "fastapi" in libraries
    assert {canonicalize_name(installed[name][0]) for name in libraries} <= DECLARED.keys()


def test_the_lock_pins_what_is_declared_within_its_bounds():
    pins = re.findall(r"(?m)^(\S+)==(\S+) +# (.*)", LOCK)
    direct = {name: version for name, version, via in pins if "(pyproject.toml)" in via}
    assert direct.keys() == DECLARED.keys()
    assert [name for name in direct if direct[name] not in DECLARED[name].specifier] == []


def test_the_lock_holds_only_versions_and_is_for_the_images_python():
    assert re.findall(r"(?m)^(?!#|[\w.-]+==[\w.]+ ).+|://", LOCK) == []
    python = re.search(r"FROM python:([\d.]+)", (ROOT / "Dockerfile").read_text("utf-8"))[1]
    assert f"--python-version {python} " in LOCK
