"""The one writer of links."""

import pytest
from markupsafe import Markup

from app.link_html import go


def body():
    return Markup("<b>x</b>")


def test_an_address_and_its_attributes_stay_text():
    written = go('/t/a?b="><i>&c', body, title="'<\"", id=None)
    assert (
        written == '<a href="/t/a?b=&#34;&gt;&lt;i&gt;&amp;c" title="&#39;&lt;&#34;"><b>x</b></a>'
    )


@pytest.mark.parametrize(("href", "is_swapped"), [("?step=1", True), ("./a", True), ("/a", False)])
def test_only_a_relative_address_is_swapped_in(href, is_swapped):
    assert (f'hx-get="{href}"' in go(href, body)) == is_swapped


def test_a_move_with_nowhere_to_go_still_answers_its_key():
    written = go(None, body, **{"data-move": ""})
    assert "href" not in written
    assert 'aria-disabled="true"' in written
    assert 'hx-trigger="click, move"' in written
