"""The solution and the worksheet as pages, on screens of every width and on paper."""

from pathlib import Path

import pytest

from tests.cases import JUMPS
from wi_tui import Instance, Job, generate, load
from wi_tui.jobfiles.plain import job_file

pytestmark = pytest.mark.xdist_group("page")

# The pairs of texts that overprint, each within one row.
OVERLAPS = """(() => {
  const found = [];
  for (const row of document.querySelectorAll("tr")) {
    const texts = [], walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const range = document.createRange();
      range.selectNodeContents(walker.currentNode);
      const cell = walker.currentNode.parentElement.closest("text, td, th");
      if (cell.matches(".ends-in-answer :last-child")) continue; // the others scroll behind it
      for (const box of range.getClientRects()) texts.push([cell, box]);
    }
    for (const [k, [one, a]] of texts.entries())
      for (const [other, b] of texts.slice(k + 1))
        if (one != other && Math.min(a.right, b.right) - Math.max(a.left, b.left) > -1
            && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 4)
          found.push([one.textContent, other.textContent]);
  }
  return found;
})()"""
LONG = Instance(
    [
        Job(f"Customer order {k} North", 1013 * job.t, 1013 * job.d)
        for k, job in enumerate(load(JUMPS).jobs)
    ]
)


@pytest.mark.parametrize("options", ["", "--blank"])
@pytest.mark.parametrize("instance", [load(JUMPS), LONG], ids=["short", "long"])
def test_at_no_width_does_text_overprint_or_the_chart_shrink(browser, cli, instance, options):
    Path("j.csv").write_text(job_file(instance), "utf-8")
    cli("solve j.csv --rules cr -o s.html", options)
    browser.open(Path("s.html"))
    for width in [*range(320, 1281, 40), 641, 667, 901]:
        browser.resize(width, 700)
        assert browser.value(OVERLAPS) == [], width
        assert browser.value("document.querySelector('svg').getBoundingClientRect().width") > 220
        assert browser.value("document.documentElement.scrollWidth") <= width


def test_the_rules_names_stay_in_view_and_a_division_stays_on_its_line(browser, cli):
    cli("solve", JUMPS, "--rules cr -o s.html")
    browser.open(Path("s.html"), window=(320, 700))
    box = (
        "[...document.querySelectorAll('.scrolls')].find(x => x.innerText.includes('utilisation'))"
    )
    assert browser.value(f"({box}.scrollLeft = 999, {box}.scrollLeft)") > 100
    assert browser.value(f"{box}.querySelector('td').getBoundingClientRect().left") >= 0
    divisions = "[...document.querySelectorAll('td')].filter(x => x.innerText.includes('÷'))"
    assert browser.value(f"{divisions}.map(x => x.firstChild.getClientRects().length)") == [1] * 6


@pytest.mark.parametrize("options", ["--rules all", "--blank --rules all"])
def test_on_a_phone_a_solution_has_its_chart_and_only_tables_scroll(browser, cli, options):
    cli("solve", JUMPS, options, "-o s.html")
    browser.open(Path("s.html"), window=(390, 700))
    assert browser.value("[innerWidth, document.documentElement.scrollWidth]") == [390, 390]
    pictures = "[...document.querySelectorAll('svg')].map(x => x.getBoundingClientRect().toJSON())"
    assert all(box["width"] > 300 and box["right"] <= 390 for box in browser.value(pictures))
    boxes = "[...document.querySelectorAll('.scrolls')].filter(x => x.scrollWidth > x.clientWidth)"
    assert browser.value(f"{boxes}.map(x => (x.scrollLeft = 9, x.scrollLeft))")[0] == 9


def test_a_solution_fits_the_paper_and_fetches_nothing(browser, cli):
    jobs = [
        Job(f"</td><b>Fräsmaschinengehäuse_{j.id}", j.t, j.d) for j in generate(12, 1, 1, 3).jobs
    ]
    Path("j.csv").write_text(job_file(Instance(jobs)), "utf-8")
    cli("solve j.csv -o s.html")
    browser.open(Path("s.html"), window=(680, 20_000))  # A4, within its margins
    browser.call("Emulation.setEmulatedMedia", media="print")
    assert browser.value("document.documentElement.scrollWidth") <= 680
    browser.call("Emulation.setEmulatedMedia", media="")
    assert browser.value("document.querySelectorAll('table b').length") == 0
    assert jobs[0].id in browser.value("document.querySelector('table').innerText")
    assert [event.get("method") for event in browser.events].count("Network.requestWillBeSent") == 1


def test_on_a_phone_the_tardiness_and_the_steps_numbers_stay_in_view(browser, cli):
    cli("solve", JUMPS, "--rules edd,cr,slack -o s.html")
    browser.open(Path("s.html"), window=(360, 700))
    cells = "[...document.querySelectorAll('th')].filter(x => x.innerText == '{}')"
    edges = cells + ".map(x => x.getBoundingClientRect()).map(x => [x.left, x.right])"
    for scrolled in (0, 999):
        browser.value(
            f"document.querySelectorAll('.scrolls').forEach(x => x.scrollLeft = {scrolled})"
        )
        for heading, count in (("tardiness", 4), ("no.", 1), ("stage", 1)):
            found = browser.value(edges.format(heading))
            assert len(found) == count and all(0 <= left < right <= 360 for left, right in found)
