import pytest
from playwright.sync_api import expect

from app.examples import examples
from app.pictures import Pictures
from app.solving import solved
from app.view.table.moment import Moment
from solver import parse, solve
from tests.pictures.browsing import show, step
from tests.pictures.reading import DETACHED, moments, showcase
from tests.support.pages import violations

# Pairs of labels whose letters' boxes meet, by the separating axis test, and labels that stick out.
CLASHES = """() => [...document.querySelectorAll(".drawing")].flatMap((svg) => {
  const quads = [...svg.querySelectorAll("text:not(.crowded)")].map((text) => {
    const { x, width } = text.getBBox(), matrix = text.transform.baseVal.consolidate().matrix;
    const corners = [[x, -8], [x + width, -8], [x + width, 9], [x, 9]];
    const points = corners.map(([a, b]) => new DOMPoint(a, b).matrixTransform(matrix));
    return { name: text.textContent, width, points };
  });
  const apart = (a, b) => [0, 1].some((k) => {
    const [p, q] = a.points.slice(k);
    const along = (quad) => quad.points.map((r) => r.x * (q.x - p.x) + r.y * (q.y - p.y));
    const [s, t] = [along(a), along(b)];
    return Math.max(...s) <= Math.min(...t) || Math.max(...t) <= Math.min(...s);
  });
  const out = (quad) => quad.points.some((p) => p.x < 0 || p.x > 480 || p.y < 0 || p.y > 400);
  if (quads.some((quad) => !quad.width)) return svg.checkVisibility() ? ["not measured"] : [];
  return quads.flatMap((a, k) => [
    ...(out(a) ? [a.name] : []),
    ...quads.slice(0, k).filter((b) => !apart(a, b) && !apart(b, a)).map((b) => [a.name, b.name]),
  ]);
})"""
LOOKS = """() => ({
  behind: [...document.querySelectorAll("[data-at]")].map((part) => part.matches(".behind")),
  shades: [...document.querySelectorAll(".shade:not(.behind)")]
    .map((part) => Number(part.getAttribute("fill-opacity"))),
})"""
AWKWARD = [
    "max x + y; x <= 1e60; y <= 3e-60; 1e-60x + 1e60y <= 3.5",
    "min WOMMWOMMWOMMWOMMWOMM + mmmmmmmm; WOMMWOMMWOMMWOMMWOMM + 3mmmmmmmm >= 1234567",
    "max x + y; " + "; ".join(f"{k}x + {30 - k}y <= {500 + (k - 15) ** 2}" for k in range(30)),
    "max x + y; x + y <= 1; x >= -8000; y >= -9000",
    "max 3x; x >= 2; 2x <= 9",
]


def axes(page):
    return page.locator("polyline.axis").evaluate_all(
        "(all) => all.flatMap((line) => [...line.points].flatMap((p) => [p.x, p.y]))"
    )


def test_labels_neither_collide_nor_stick_out(page):
    traces = [*showcase(), solved(examples()["cycling"].run)]
    traces += [solve(parse(text)) for text in AWKWARD]
    two_sided = examples()["two-sided"].run.problem
    traces += [solve(two_sided, method) for method in ("auxiliary", "dual-artificial-constraint")]
    markup = []
    for trace in traces:
        pictures = Pictures(trace)
        markup += [pictures.html(m) for m in moments(trace) if m.beat in ("ratios", "verdict")]
    show(page, "".join(markup))
    assert page.locator(".caption").count() > 100
    assert page.evaluate(CLASHES) == []
    page.evaluate("document.querySelectorAll('.picture-switch').forEach((s) => { s.open = true })")
    assert page.evaluate(CLASHES) == []


def test_a_row_lights_its_line_and_the_reverse(page):
    page.goto("/examples/paper")
    page.hover('tr[data-name="w2"] .value')
    expect(page.locator(".wall.lit")).to_have_attribute("data-names", '["w2"]')
    page.hover('th[data-column="x1"]')
    expect(page.locator(".wall.lit")).to_have_attribute("data-names", '["x1"]')
    page.hover(""".named[data-names='["w1"]'] text""")
    expect(page.locator("tr.lit")).to_have_attribute("data-name", "w1")
    page.hover("h1")
    expect(page.locator(".lit")).to_have_count(0)


def test_the_solid_turns_and_keeps_its_angle(page):
    page.goto("/examples/klee-minty")
    first = axes(page)
    box = page.locator(".drawing.solid").bounding_box()
    page.mouse.move(box["x"] + 100, box["y"] + 150)
    page.mouse.down()
    page.mouse.move(box["x"] + 180, box["y"] + 170, steps=3)
    page.mouse.up()
    dragged = axes(page)
    assert dragged != pytest.approx(first, abs=10)
    step(page, "ArrowRight")
    assert axes(page) == pytest.approx(dragged)

    page.focus(".drawing.solid")
    for _ in range(12):
        page.keyboard.press("ArrowLeft")
        assert page.evaluate(CLASHES) == []
    keyed = axes(page)
    assert keyed != pytest.approx(dragged, abs=10)
    expect(page.locator("#stage")).to_have_attribute("data-beat", "1")
    step(page, "PageDown")
    assert axes(page) == pytest.approx(keyed)
    expect(page.locator(".drawing.solid")).to_be_focused()
    page.keyboard.press("0")
    assert axes(page) == pytest.approx(first, abs=0.2)


def test_the_script_shades_and_hides_as_the_server_does(page):
    trace = solve(parse(DETACHED), "two-phase")
    show(page, Pictures(trace).html(Moment(trace, len(trace.steps) - 1)))
    served = page.evaluate(LOOKS)
    assert page.locator(".move.behind").count() and page.locator(".move:not(.behind)").count()
    page.focus(".drawing.solid")
    for _ in range(24):
        page.keyboard.press("ArrowLeft")
    opposite = page.evaluate(LOOKS)
    assert opposite["behind"] != served["behind"]
    assert len(set(opposite["shades"])) > 2 and all(0 <= n < 1 for n in opposite["shades"])
    page.keyboard.press("0")
    again = page.evaluate(LOOKS)
    assert again["behind"] == served["behind"]
    assert again["shades"] == pytest.approx(served["shades"], abs=0.01)


def test_a_turned_solid_keeps_its_captions_still(page):
    page.goto("/examples/klee-minty")
    page.focus(".drawing.solid")
    for _ in range(3):
        page.keyboard.press("ArrowRight")
    captions, seen = page.locator(".on-face:not(.crowded)"), set()
    for _ in range(9):
        seen.add(
            tuple(captions.evaluate_all("(all) => all.map((c) => c.getAttribute('transform'))"))
        )
        step(page, "PageDown")
    assert len(seen) == 1 and len(seen.pop()) >= 2


def test_a_finger_turns_the_solid(new_page):
    page = new_page(360, has_touch=True)
    page.goto("/examples/klee-minty")
    page.locator(".drawing.solid").evaluate("(svg) => svg.scrollIntoView({ block: 'center' })")
    first, box = axes(page), page.locator(".drawing.solid").bounding_box()
    touch = page.context.new_cdp_session(page)
    for kind, x in (("touchStart", 80), ("touchMove", 130), ("touchMove", 190)):
        points = [{"x": x, "y": box["y"] + 140}]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    assert axes(page) != pytest.approx(first, abs=10)


@pytest.mark.parametrize("scripted", [True, False])
def test_the_switch_shows_the_chart(new_page, scripted):
    page = new_page(java_script_enabled=scripted)
    page.goto("/examples/klee-minty")
    expect(page.locator(".drawing:visible")).to_have_class("drawing solid")
    page.click(".picture-switch span:last-child")
    if scripted:
        step(page, "ArrowRight")
    expect(page.locator(".drawing:visible")).to_have_class("drawing chart")


def test_neighbours_are_links_for_the_mouse_and_the_keyboard(page):
    trace = solved(examples()["textbook"].run)
    show(page, Pictures(trace).html(Moment(trace, 0, 0), lambda pivot: "#" + "-".join(pivot)))
    assert violations(page) == []
    page.get_by_role("link", name="Go to (5, 0): x1 enters and w1 leaves").click()
    assert page.url.endswith("#x1-w1")
    page.get_by_role("link", name="Go to (0, 10)").press("Enter")
    assert page.url.endswith("#x2-w1")
