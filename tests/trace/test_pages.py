import html
import re
from dataclasses import replace

import pytest

from app import links
from app.examples import examples
from app.run import Run
from solver import Variable, parse
from tests.support.pages import link_to, words

PAPER = f"/t/{links.encode(examples()['paper'].run)}"


@pytest.mark.parametrize(
    ("query", "roles"),
    [
        ("", set()),
        ("?step=1&beat=0", set()),
        ("?step=1&beat=1", {"entering"}),
        ("?step=1&beat=2", {"entering", "candidate"}),
        ("?step=1", {"entering", "candidate", "leaving", "pivot"}),
        ("?step=1&notation=dictionary", {"entering", "candidate", "leaving", "pivot"}),
    ],
)
def test_beats_reveal_one_role_at_a_time(client, query, roles):
    assert set(re.findall(r'data-role="(\w+)"', client.get(PAPER + query).text)) == roles


@pytest.mark.parametrize("query", ["step=5", "step=-1", "step=0&beat=4", "step=x", "notation=x"])
def test_a_place_that_does_not_exist_is_refused(client, query):
    response = client.get(f"{PAPER}?{query}")
    assert response.status_code in (404, 422)
    assert "This cannot be opened" in words(response)


def test_names_and_titles_stay_text(client):
    attack = '"><img src=x>'
    problem = parse("max x; x <= 1")
    row = replace(problem.constraints[0], label=attack)
    problem = replace(problem, title=attack, variables=(Variable(attack),), constraints=(row,))
    for query in ("", "?step=0", "?step=1"):
        page = client.get(f"/t/{links.encode(Run(problem))}{query}").text
        assert "&lt;img src=x&gt;" in page
        assert "<img src=x" not in page


def test_htmx_gets_the_stage_alone(client):
    response = client.get(PAPER, headers={"HX-Request": "true"})
    assert response.text.lstrip().startswith('<main id="stage"')
    assert "hx-request" in response.headers["vary"]


@pytest.mark.parametrize(
    ("text", "method", "taken"),
    [
        ("max x + y; x + 2y <= 4", "artificial-free", "y enters"),
        ("max x; x <= 4; 2x <= 8", "artificial-free", "so w2 leaves"),
        ("min x + y; x >= 1; y >= 1", "dual-artificial-free", "w2 leaves"),
        ("min x + y; x + y >= 1", "dual-artificial-free", "and y enters"),
    ],
)
def test_a_tie_links_to_the_other_branch(client, text, method, taken):
    page = client.get(f"{link_to(text, method=method)}?step=0")
    assert taken not in words(page)
    branch = client.get(html.unescape(re.search(r'href="(/branch/[^"]*)"', page.text)[1]))
    assert taken in words(branch)
    assert "by choice" in words(branch)
