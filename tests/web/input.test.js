// The mouse, the keyboard, fingers and the clipboard.
import assert from "node:assert/strict";

import { test, testInChromium } from "./support/browser_test.js";
import { controlNamed, until } from "./support/tab.js";
import { atEndOf, PHONE } from "./support/visit.js";

const SMALL_TREE = atEndOf("order 3\ninsert 10 20 30\n");

test("clicks take a lesson, one step each", async (visit) => {
  const tab = await visit.open();
  await tab.click("Splitting, and how the root grows");
  await tab.hasTitle(/^Splitting, and how the root grows - step 0\//);
  await tab.click("Step on");
  await tab.click("Step on");
  await tab.isAtStep(2);
  await tab.click("Step back");
  await tab.isAtStep(1);
  const cursor = () => tab.page.$eval("canvas", (it) => getComputedStyle(it).cursor);
  await until(cursor, "pointer");
  await tab.page.mouse.move(30, 120);
  await until(cursor, "auto");
});

test("typing anywhere starts in the command line", async (visit) => {
  const tab = await visit.open(atEndOf("order 3\n"));
  await tab.page.keyboard.type("insert 1 2 3");
  await tab.holds("insert 1 2 3");
  assert.equal(await tab.focused(), "Command line");
  await tab.press("ArrowLeft", "ArrowLeft", "0", "Enter", "End");
  await tab.shows("tree", "[[1] 3 [20]]");
  await tab.holds("");
  await tab.press("Home");
  await tab.isAtStep(0);
  await tab.press("End", "ArrowUp");
  await tab.holds("insert 1 20 3");
  await tab.press("Escape");
  assert.notEqual(await tab.focused(), "Command line");
});

test("a refused line comes back with its reason", async (visit) => {
  const tab = await visit.open(SMALL_TREE);
  await tab.page.keyboard.type("order x\n");
  await tab.shows("notice", /order/);
  await tab.holds("order x");
});

test("Cmd and Alt work as Ctrl, and the browser keeps its own keys", async (visit) => {
  const tab = await visit.open(SMALL_TREE);
  await tab.run("40");
  await tab.shows("tree", "[[10] 20 [30 40]]");
  await tab.press("Meta+z");
  await tab.shows("tree", "[[10] 20 [30]]");
  await tab.press("Alt+r");
  await tab.shows("panel", /^Rules/);
  const taken = await tab.page.evaluate(() =>
    [..."ntwqlr+-=0fk", "F5", "F12"].filter(
      (key) =>
        !document.body.dispatchEvent(
          new KeyboardEvent("keydown", {
            key,
            ctrlKey: !key[1],
            bubbles: true,
            cancelable: true,
          }),
        ),
    ),
  );
  assert.deepEqual(taken, ["k"]);
});

test("Tab goes through every control, and on out of them", async (visit) => {
  const tab = await visit.open(SMALL_TREE);
  const names = await tab.page.$$eval("#controls > *", (all) =>
    all.map((it) => it.getAttribute("name")),
  );
  assert(names.includes("Help") && names.includes("Command line"));
  for (const name of [...names, "licences"]) {
    await tab.press("Tab");
    assert.equal(await tab.focused(), name);
  }
  await tab.press("Enter");
  assert.match(await tab.page.$eval("textarea", (it) => it.value), /GLib.*Inter/s);
});

test("a button stays one element, for the keyboard and a screen reader", async (visit) => {
  const tab = await visit.open("name=03-splitting");
  const button = await tab.page.$(controlNamed("Step on"));
  await button?.focus();
  await tab.press("Enter");
  await tab.isAtStep(1);
  await tab.press(" ");
  await tab.isAtStep(2);
  await button?.evaluate((it) => /** @type {HTMLElement} */ (it).click());
  await tab.isAtStep(3);
  await tab.shows("caption", /30/);
  await tab.press("ArrowLeft");
  assert.equal(await tab.focused(), "Play");
  await tab.click("Rules");
  await tab.page.waitForSelector(`${controlNamed("Rules")}[aria-pressed=true]`);
});

test("the help offers the licences", async (visit) => {
  const tab = await visit.open(SMALL_TREE);
  const isOffered = () =>
    tab.page.$eval("#licences", (it) => getComputedStyle(it).clipPath === "none");
  assert.equal(await isOffered(), false);
  await tab.press("?");
  await tab.shows("panel", /Play or pause/);
  await tab.page.click("#licences");
  await tab.shows("dialog-title", "Licences");
  await tab.press("Escape");
  await tab.click("Close");
  await until(isOffered, false);
});

test("the wheel zooms the tree, with Ctrl or without", async (visit) => {
  const tab = await visit.open(SMALL_TREE);
  const fitted = await tab.picture();
  await tab.page.mouse.move(Math.round(fitted.middle), 350); // on no node, so no card opens
  await tab.page.mouse.wheel({ deltaY: 200 });
  await until(async () => (await tab.picture()).width < 0.9 * fitted.width, true);
  const smaller = await tab.picture();
  await tab.page.keyboard.down("Control");
  await tab.page.mouse.wheel({ deltaY: -100 });
  await until(async () => (await tab.picture()).width > 1.1 * smaller.width, true);
});

test("a paste of several lines keeps its line ends", async (visit) => {
  const tab = await visit.open(SMALL_TREE);
  const lines = "insert 40\r\ndelete 10\n";
  await tab.page.evaluate((text) => {
    document.addEventListener("copy", (event) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    });
    addEventListener("click", () => document.execCommand("copy"));
  }, lines);
  await tab.page.mouse.click(30, 120);
  await tab.press("Control+v");
  await tab.holds("insert 40↵delete 10");
  await tab.press("Control+a", "Control+v", "Enter", "End");
  await tab.shows("tree", "[[20] 30 [40]]");
});

test("Ctrl+C copies the tree, also with no clipboard interface", async (visit) => {
  const before = () => Object.defineProperty(navigator, "clipboard", { value: undefined });
  const tab = await visit.open(SMALL_TREE, { before });
  await tab.press("Control+c", "Control+v");
  await tab.holds("[[10] 20 [30]]");
});

test("text that cannot be copied is shown, to copy by hand", async (visit) => {
  const before = () => {
    const writeText = () => Promise.reject(new Error("refused"));
    Object.defineProperty(navigator, "clipboard", { value: { writeText } });
    document.execCommand = () => false;
  };
  const tab = await visit.open(SMALL_TREE, { before });
  await tab.press("Control+c");
  await tab.shows("notice", /did not allow/);
  assert.equal(await tab.focused(), "dialog-text");
  await tab.press("Control+c", "Escape");
  await until(() => tab.page.$eval("dialog", (it) => it.open), false);
  await tab.press("Control+v");
  await tab.holds("[[10] 20 [30]]");
});

test("Chinese text goes in", async (visit) => {
  const tab = await visit.open(atEndOf("order 3\n"));
  await tab.click("Command line");
  await tab.page.keyboard.type("北京 上海");
  await tab.page.$eval("input[name]", (it) =>
    it.dispatchEvent(
      new KeyboardEvent("keydown", { key: "Enter", isComposing: true, bubbles: true }),
    ),
  );
  await tab.holds("北京 上海");
  await tab.press("Enter", "End");
  await tab.shows("tree", "[上海 北京]");
});

// Only Chromium lets a test be an input method.
testInChromium("a composition goes on while the picture moves", async (visit) => {
  const tab = await visit.open(atEndOf("order 3\n"));
  await tab.page.keyboard.type("a b c d\n");
  const method = await tab.page.createCDPSession();
  for (const text of ["b", "bei", "bei jing"]) {
    const end = text.length;
    await method.send("Input.imeSetComposition", {
      text,
      selectionStart: end,
      selectionEnd: end,
    });
    await tab.holds(text);
    await tab.rests();
  }
  await method.send("Input.insertText", { text: "北京" });
  await tab.holds("北京");
});

test("presenter view and the full screen come and go together", async (visit) => {
  const tab = await visit.open(SMALL_TREE);
  const isFull = () => tab.page.evaluate(() => document.fullscreenElement !== null);
  await tab.click("View");
  await tab.click("Presenter view");
  await until(isFull, true);
  assert.equal(await tab.has("Help"), false);
  await tab.page.evaluate(() => document.exitFullscreen());
  await until(() => tab.has("Help"), true);
});

test("on a phone, only a tap on a field brings the keyboard", async (visit) => {
  const tab = await visit.open(SMALL_TREE, { viewport: PHONE });
  await tab.tap("Insert");
  await tab.shows("notice", /Type one or more keys/);
  assert.notEqual(await tab.focused(), "Command line");
  await tab.tap("Command line");
  await until(() => tab.focused(), "Command line");
  await tab.page.keyboard.type("40");
  await tab.tap("Insert");
  await tab.shows("tree", "[[10] 20 [30 40]]");
  assert.equal(await tab.focused(), "Command line");
  const size = await tab.page.$eval("input[name]", (it) => getComputedStyle(it).fontSize);
  assert(parseFloat(size) >= 16);
});

test("a tap is one click, and a cancelled touch is none", async (visit) => {
  const tab = await visit.open("name=03-splitting", { viewport: PHONE });
  await tab.tap("Step on");
  await tab.isAtStep(1);
  await tab.page.evaluate(() => {
    const cancel = (/** @type {PointerEvent} */ event) =>
      event.target?.dispatchEvent(new PointerEvent("pointercancel", event));
    addEventListener("pointerdown", cancel, { once: true });
  });
  await tab.tap("Step on");
  await tab.rests();
  await tab.isAtStep(1);
  await tab.tap("Step on");
  await tab.isAtStep(2);
});

test("two fingers zoom and pan the tree, and one drags it", async (visit) => {
  const tab = await visit.open(SMALL_TREE, { viewport: PHONE });
  const fitted = await tab.picture();
  const left = await tab.page.touchscreen.touchStart(95, 300);
  const right = await tab.page.touchscreen.touchStart(295, 300);
  for (let step = 1; step <= 4; step++) await left.move(95 + 20 * step, 300);
  await left.end();
  await right.end();
  const pinched = await tab.picture();
  assert(Math.abs(pinched.width / fitted.width - 0.6) < 0.1, `${pinched.width} of ${fitted.width}`);
  assert(pinched.middle > fitted.middle + 20);

  const finger = await tab.page.touchscreen.touchStart(200, 480);
  for (let step = 1; step <= 4; step++) await finger.move(200 - 20 * step, 480);
  await finger.end();
  assert((await tab.picture()).middle < pinched.middle - 40);
});
