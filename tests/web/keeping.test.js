// Links, reloads, other tabs and the browser's storage.
import assert from "node:assert/strict";

import { test } from "./support/browser_test.js";
import { until } from "./support/tab.js";
import { atEndOf, PAGE } from "./support/visit.js";

const SMALL_TREE = atEndOf("order 3\ninsert 10 20 30\n");

/** @param {import("./support/tab.js").Tab} tab */
const scheme = (tab) => tab.page.evaluate(() => getComputedStyle(document.body).colorScheme);

test("links open a lesson at a step, also in a page that is open", async (visit) => {
  const tab = await visit.open("name=03-splitting&step=12");
  await tab.hasTitle(/^Splitting, and how the root grows - step 12\/\d+ - treestep$/);
  await tab.page.evaluate((it) => (location.hash = it), atEndOf("order 3\ninsert é 北 z\n"));
  await tab.shows("tree", "[[z] é [北]]");
  await tab.page.evaluate(() => history.back());
  await tab.isAtStep(12);
  await tab.page.evaluate((it) => (location.hash = it), atEndOf("order 5\nrandom 2000\n"));
  await tab.shows("tree", /^[^[]*2,?000 keys/);
});

test("a damaged link gets a message, and the page works on", async (visit) => {
  const tab = await visit.open("name=03-spliting");
  await tab.shows("notice", /cannot be opened.*Did you mean "03-splitting"/);
  for (const [fragment, message] of /** @type {const} */ ([
    ["lesson=insert%zz%201", /is no escape/],
    ["lesson=%FF", /not UTF-8/],
    ["packed=AAAA", /end is missing|changed/],
    ["name=03-splitting&step=x", /whole number/],
    ["lesson=load%20keys.csv", /keys\.csv/],
  ])) {
    await tab.page.evaluate((it) => (location.hash = it), fragment);
    await tab.shows("notice", message);
  }
  await tab.run("7");
  await tab.shows("tree", "[7]");
});

test("markup in a link stays text", async (visit) => {
  const markup = "</script><img src=x onerror=console.error(1)>";
  const tab = await visit.open(atEndOf(`title ${markup}\ninsert "<b>"\nsay ${markup}\n`));
  await tab.shows("tree", /<b>/);
  assert((await tab.text("caption")).includes(markup));
  assert((await tab.page.title()).startsWith(markup));
  assert.equal(await tab.page.$("img, b"), null);
});

test("a program's illegal tree and a paragraph's table are shown", async (visit) => {
  const failing = "order 3\ninsert 1 2 3\nsay Not split.\nexpect [1 2 3]\n";
  const tab = await visit.open(atEndOf(failing));
  await tab.shows("caption", /itself illegal/);
  const chart = "chart Keys | Levels\nrow 100 | 7\nsay Measured.\n";
  await tab.page.evaluate((it) => (location.hash = it), atEndOf(chart));
  await tab.shows("caption", /Keys: 100; Levels: 7/);
});

test("Share copies a link to the work at this step", async (visit) => {
  const tab = await visit.open(SMALL_TREE);
  await tab.run("40 50");
  await tab.press("ArrowLeft");
  const [title, tree] = [await tab.page.title(), await tab.text("tree")];
  await tab.click("Share");
  await tab.shows("notice", /on the clipboard/);
  await tab.press("Control+v");
  const [address, fragment] = String(await tab.holds(/#/)).split("#");
  assert.equal(address, String(PAGE));
  const other = await visit.open(fragment);
  await other.hasTitle(title);
  await other.shows("tree", tree);
});

test("a reload comes back to the same step, however fast it follows", async (visit) => {
  const before = () => {
    // No pause between two changes of address ever ends.
    const set = window.setTimeout;
    Object.assign(window, {
      setTimeout: (/** @type {() => void} */ it, ms = 0) => (ms === 400 ? 1 : set(it, ms)),
    });
  };
  const tab = await visit.open("name=03-splitting", { before });
  await tab.press("ArrowRight");
  await tab.hasFragment("name=03-splitting&step=1");
  await tab.press("ArrowRight", "ArrowRight");
  await tab.rests();
  await tab.hasFragment("name=03-splitting&step=1");
  await tab.reload();
  await tab.isAtStep(3);
  await tab.hasFragment("name=03-splitting&step=3");
});

test("typed work and settings survive a reload", async (visit) => {
  const tab = await visit.open();
  await tab.press("Alt+t");
  await tab.run("5 6 7");
  await tab.hasFragment(/^lesson=insert.*step=6$/);
  await tab.reload();
  await tab.shows("tree", "[5 6 7]");
  assert.equal(await scheme(tab), "dark");
  assert.equal(await tab.has("Restore"), false);
});

test("an open tab's work is its own, and a closed tab's is offered", async (visit) => {
  const first = await visit.open();
  await first.run("1 2");
  await first.shows("tree", "[1 2]");
  const session = await first.page.evaluate(() => Object.keys(sessionStorage));
  assert.deepEqual(session, [], "a duplicate of the tab would inherit this");

  const second = await visit.open();
  assert.equal(await second.has("Restore"), false);
  await second.run("8 9");
  await second.shows("tree", "[8 9]");
  await first.page.goto("about:blank");

  const third = await visit.open();
  await third.click("Restore");
  await third.shows("tree", "[1 2]");
});

test("the work of a tab that crashed is offered", async (visit) => {
  const before = () => addEventListener("pagehide", (it) => it.stopImmediatePropagation());
  const crashed = await visit.open("", { before });
  await crashed.run("1 2");
  await crashed.shows("tree", "[1 2]");
  await crashed.page.close();
  const next = await visit.open();
  await until(async () => (await next.reload(), next.has("Restore")), true);
});

test("two tabs keep the settings of both", async (visit) => {
  const [first, second] = [await visit.open(SMALL_TREE), await visit.open(SMALL_TREE)];
  await second.press(">");
  await first.page.bringToFront();
  await until(() => first.page.evaluate(() => Object.values(localStorage).join()), /2×/);
  await first.press("Alt+t");
  await first.reload();
  assert.equal(await scheme(first), "dark");
  assert.match(await first.text("controls"), /Speed: 2×/);
});

test("where storage is refused, it says so and works on", async (visit) => {
  const before = () => {
    const get = () => {
      throw new DOMException("refused", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"])
      Object.defineProperty(window, name, { get });
  };
  const tab = await visit.open(SMALL_TREE, { before });
  await tab.shows("notice", /storage is off or full/);
  await tab.run("40");
  await tab.hasFragment(/40.*step=12$/);
  await tab.reload();
  await tab.shows("tree", "[[10] 20 [30 40]]");
});

test("where storage is full, it says so and works on", async (visit) => {
  const tab = await visit.open(SMALL_TREE);
  await tab.page.evaluate(() => {
    for (let size = 1 << 23; size > 0; size >>= 1) {
      try {
        localStorage.setItem(`${size}`, "x".repeat(size));
      } catch {
        // That much does not fit. Half of it may.
      }
    }
  });
  await tab.page.keyboard.type("40\n");
  await tab.shows("notice", /not backed up.*storage is off or full/);
  await tab.shows("tree", "[[10] 20 [30 40]]");
});
