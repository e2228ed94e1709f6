import pytest

from app import links
from app.examples import examples
from app.view.books.presets import NOTATIONS
from tests.support.pages import link_to, overflows_sideways, violations

PAPER, DIET = (links.encode(examples()[name].run) for name in ("paper", "diet"))
DUAL = links.encode(
    examples()["two-sided"].run.with_options("dual-artificial-free", "bland", "topmost")
)
REFUSED = {"/solve?lp=max": 422, "/t/v1-": 400}
PAGES = [
    "/",
    *REFUSED,
    "/how-it-works",
    "/docs",
    "/examples/equalities",
    "/examples/cycling",
    f"/t/{PAPER}?step=2&show=arithmetic&cell=1.0",
    f"/t/{PAPER}?step=4",
    *(f"/t/{(PAPER, DUAL)[k % 2]}?step=0&notation={name}" for k, name in enumerate(NOTATIONS)),
    link_to("max 3 oak_tables + 2 office_chairs + desks + stools; desks + stools <= 40")
    + "?step=0",
    "/examples/graphical",
    "/examples/product-mix",
    "/examples/gomory",
    f"/graph/{DIET}?corner=2&book=taha",
    f"/graph/{PAPER}?part=side-3",
    link_to("max x + y + z; x + 2y + z <= 4; x <= 3", "graph") + "?corner=2",
    f"/compare/{PAPER}?step=2",
    f"/dual/{DIET}?step=4",
]


@pytest.mark.parametrize(("scheme", "width"), [("light", 1280), ("dark", 1280), ("light", 360)])
def test_pages_are_accessible_and_fit(new_page, scheme, width):
    page, faults = new_page(width, color_scheme=scheme), {}
    for url in PAGES:
        # An error page is accessible too, so it must not stand in for the page that is meant.
        assert page.goto(url).status == REFUSED.get(url, 200), url
        page.locator(".opblock, .masthead").first.wait_for()
        faults[url] = violations(page) + ["overflow"] * overflows_sideways(page)
    assert {url: found for url, found in faults.items() if found} == {}


# Each script, and what it works on.
SUBJECTS = {
    "pictures/picture.js": ".picture",
    "pictures/turning.js": ".drawing.solid",
    "parts/plane.js": "[data-plane]",
    "parts/pinning.js": ".frame > .grid",
}
FOLDERS = {"t": "trace", "handout": "solution", "explore": "practice", "check": "practice"}
VIEWS = "t solution handout graph sensitivity dual compare practice explore check present"


@pytest.mark.parametrize("problem", ["max x + y; x + 2y <= 4", "max x + y + z; x + y + z <= 4"])
def test_a_view_loads_only_its_own_scripts(page, problem):
    for view in VIEWS.split():
        assert page.goto(link_to(problem, view) + "?step=0").status == 200
        names = page.evaluate("performance.getEntries().map((entry) => entry.name)")
        scripts = {name.split("/", 5)[-1] for name in names if name.endswith(".js")}
        shared = {"parts", "vendor", "share", "pictures"}
        assert {name.split("/")[0] for name in scripts} - shared <= {FOLDERS.get(view, view)}
        needed = {name for name, subject in SUBJECTS.items() if page.locator(subject).count()}
        assert scripts & set(SUBJECTS) == needed, view
