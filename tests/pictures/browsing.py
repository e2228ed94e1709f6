"""Putting pictures on a page, and stepping it."""

from playwright.sync_api import expect

from tests.support.pages import link_to


def show(page, markup):
    is_solid = "drawing solid" in markup  # only a page in three variables can turn one
    page.goto(link_to("max x + y + z; x + y + z <= 1") if is_solid else "/examples/paper")
    page.evaluate(
        """(html) => {
          document.querySelector(".picture").outerHTML = html;
          document.dispatchEvent(new CustomEvent("stage:shown"));
        }""",
        str(markup),
    )
    page.evaluate("document.fonts.ready")


def step(page, key):
    """Presses a key, and waits until the stage that it leads to has been shown."""
    page.evaluate("""() => {
      delete document.body.dataset.shown;
      const note = () => { document.body.dataset.shown = "yes" };
      document.addEventListener("stage:shown", note, { once: true });
    }""")
    page.keyboard.press(key)
    expect(page.locator("body")).to_have_attribute("data-shown", "yes")
