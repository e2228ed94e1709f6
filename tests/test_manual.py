"""The README and docs/: links lead somewhere, examples run, and what is released is named."""

import json
import re
import shlex

import pytest
from click.testing import CliRunner
from markdown_it import MarkdownIt

from app.cli import main
from tests.support.cases import ROOT

PAGES = {path: path.read_text("utf-8") for path in (ROOT / "README.md", *ROOT.glob("docs/*.md"))}
README, INTERFACES = PAGES[ROOT / "README.md"], PAGES[ROOT / "docs/interfaces.md"]
RELEASED = json.loads((ROOT / "tests/cases/released.json").read_text("utf-8"))
QUOTED = " ".join(re.findall(r"`([^`\n]+)`", "\n".join(PAGES.values())))


def targets(text):
    return re.findall(r'(?:href|src)="(?!https?:)([^"]+)"', MarkdownIt().render(text))


def anchors(text):
    """As GitHub makes them."""
    headings = re.findall(r"<h\d>(.*)</h\d>", MarkdownIt().render(text))
    return {re.sub(r"<[^>]*>|[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


def leads_somewhere(page, target):
    name, _, anchor = target.partition("#")
    path = (page.parent / name).resolve() if name else page
    return anchor in anchors(PAGES.get(path, "")) if anchor else path.exists()


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", INTERFACES, re.DOTALL)


@pytest.mark.parametrize("page", sorted(PAGES), ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    assert [each for each in targets(PAGES[page]) if not leads_somewhere(page, each)] == []


def test_the_readme_shows_every_page_and_picture():
    files = {f"docs/{path.name}" for path in ROOT.glob("docs/*") if path.suffix != ".conf"}
    assert files - set(targets(README)) == set()


@pytest.mark.parametrize("code", blocks("python"), ids=lambda code: code.splitlines()[0])
def test_python_examples_run(code):
    exec(code, {})


@pytest.mark.parametrize("command", re.findall(r"(?m)^pivotwise (solve .*)", INTERFACES))
def test_commands_run(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "telfa.txt").write_text("max 8x + 5y; x + y <= 6; 9x + 5y <= 45; x, y integer")
    result = CliRunner().invoke(main, shlex.split(command))
    assert result.exit_code == 0, result.output


def test_the_request_gets_the_reply_that_is_shown(direct):
    path, body = re.search(r"curl localhost:8000(\S+) .*?-d '(.*?)'", INTERFACES, re.S).groups()
    assert [direct.post(path, json=json.loads(body)).json()] == [*map(json.loads, blocks("json"))]


def test_every_released_route_is_named():
    named = {re.sub("[A-Z]+", "*", path) for path in re.findall(r"(?<!\S)/[\w/-]*", QUOTED)}
    paths = {re.sub(r"\{\w+\}", "*", route.split()[1]) for route in RELEASED["routes"]}
    assert paths - named == {"/static/*/*"}


@pytest.mark.parametrize("kind", ["routes", "flags", "table_keys"])
def test_every_released_parameter_flag_and_value_is_named(kind):
    names = {name for each in RELEASED[kind].values() for name in each if name.strip("0123456789")}
    assert names - set(re.findall(r"[\w-]+", QUOTED.replace("FILE", "file"))) == set()
