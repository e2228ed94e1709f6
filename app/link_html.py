"""A link as HTML. A stage has dozens, and a template is slow for so many."""

from collections.abc import Callable

from markupsafe import Markup, escape


def go(href: str | None, caller: Callable[[], Markup], **attributes: object) -> Markup:
    """`caller` is the body of a template's `call`. An attribute of None is left out.

    With no address, a link keeps its place and its focus. A relative address belongs in a stage,
    and htmx swaps it in. A link with `data-move` also answers the event `move`, and leads where
    the link of its id does when its turn comes.
    """
    if "data-move" in attributes:
        attributes |= {"hx-get": href or "", "hx-trigger": "click, move"}
    elif href and href.startswith(("?", "./")):
        attributes["hx-get"] = href
    opening = {"href": href} if href else {"role": "link", "aria-disabled": "true", "tabindex": -1}
    pairs = (opening | attributes).items()
    written = "".join([f' {name}="{escape(x)}"' for name, x in pairs if x is not None])
    return Markup(f"<a{written}>{caller()}</a>")
