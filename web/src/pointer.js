// The mouse, the wheel and fingers.
import { stage } from "./elements.js";
import { send } from "./loop.js";
import { unit } from "./program.js";

/** @typedef {{x: number, y: number}} Point */

/** How many of a wheel's pixels, lines or pages make a notch, by `deltaMode`. */
const NOTCH = [100, 3, 1];
/** A trackpad's pinch comes as small turns of the wheel. A real wheel is held to this. */
const MOST_PINCH = 0.25;
const NOWHERE = { x: -1, y: -1 };

/** The first two that are down. @type {Map<number, Point>} */
const fingers = new Map();
/** What the fingers are doing. After a pinch they do nothing until all have lifted. */
let gesture = /** @type {"none" | "press" | "pinch"} */ ("none");
let mouseIsDown = false;
let justReleased = false;
let byTouch = matchMedia("(pointer: coarse)").matches;

/** Whether the user last used a finger, and not a mouse or a key. */
export const isByTouch = () => byTouch;

export const isTouching = () => fingers.size > 0;

/** Whether a click that comes now only repeats a press that the screen has had. */
export const hasJustReleased = () => justReleased;

/** @param {MouseEvent} event @returns {Point} in the units of a scene */
function placeOf(event) {
  const room = stage.getBoundingClientRect();
  return { x: (event.clientX - room.left) / unit(), y: (event.clientY - room.top) / unit() };
}

/** @param {Event} event */
const isInField = (event) => event.target instanceof HTMLInputElement;

function spread() {
  const [a = NOWHERE, b = NOWHERE] = fingers.values();
  return {
    x: (a.x + b.x) / 2,
    y: (a.y + b.y) / 2,
    apart: Math.max(1, Math.hypot(a.x - b.x, a.y - b.y)),
  };
}

/** @param {PointerEvent} event */
function press(event) {
  // A screen reader's pointer has no size. Its click follows.
  if (isInField(event) || event.button !== 0 || event.width === 0) return;
  byTouch = event.pointerType !== "mouse";
  if (!document.hasFocus()) window.focus(); // the page may be in a frame
  if (!stage.contains(document.activeElement)) stage.focus({ preventScroll: true });
  if (!byTouch) {
    mouseIsDown = true;
    send({ kind: "press", ...placeOf(event) });
  } else if (fingers.size < 2) {
    fingers.set(event.pointerId, placeOf(event));
    gesture = fingers.size === 1 ? "press" : "pinch";
    if (gesture === "press") send({ kind: "press", ...placeOf(event), touch: true });
    else send({ kind: "pinch", ...spread(), amount: 1 });
  }
  // The element under the pointer may go away before it lifts.
  if (event.isTrusted) stage.setPointerCapture(event.pointerId);
}

/** @param {PointerEvent} event */
function move(event) {
  if (event.pointerType === "mouse") send({ kind: "motion", ...placeOf(event) });
  if (!fingers.has(event.pointerId)) return;
  const before = spread().apart;
  fingers.set(event.pointerId, placeOf(event));
  if (gesture === "press") send({ kind: "motion", ...placeOf(event), touch: true });
  if (gesture === "pinch") send({ kind: "pinch", ...spread(), amount: spread().apart / before });
}

/** @param {PointerEvent} event a pointer that has lifted, or that the browser has taken over */
function release(event) {
  const touch = event.pointerType !== "mouse";
  if (touch ? !fingers.delete(event.pointerId) : !mouseIsDown) return;
  const clicks = event.type === "pointerup" && (!touch || gesture === "press");
  if (touch) gesture = "none";
  else mouseIsDown = false;
  justReleased = true;
  setTimeout(() => (justReleased = false));
  send(clicks ? { kind: "release", ...placeOf(event), touch } : { kind: "cancel" });
}

/** @param {WheelEvent} event */
function turnWheel(event) {
  event.preventDefault();
  // Firefox counts in lines only for those who ask for the mode first.
  const notch = NOTCH[event.deltaMode] ?? 1;
  const notches = -event.deltaY / notch;
  if (event.ctrlKey) {
    const amount = Math.exp(Math.max(-MOST_PINCH, Math.min(MOST_PINCH, notches)));
    send({ kind: "pinch", ...placeOf(event), amount });
  } else if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
    send({ kind: "sideways", ...placeOf(event), amount: event.deltaX / notch });
  } else if (notches !== 0) {
    send({ kind: "wheel", ...placeOf(event), amount: notches });
  }
}

/** The screen decides what a press focuses, and a tap must not come again as a click. */
function keepFromBrowser(/** @type {Event} */ event) {
  if (!isInField(event) && event.cancelable) event.preventDefault();
}

export function followPointer() {
  stage.addEventListener("pointerdown", press);
  stage.addEventListener("pointermove", move);
  stage.addEventListener("pointerup", release);
  stage.addEventListener("pointercancel", release);
  stage.addEventListener("pointerleave", (event) => {
    if (event.pointerType === "mouse" && !mouseIsDown) send({ kind: "motion", ...NOWHERE });
  });
  stage.addEventListener("wheel", turnWheel, { passive: false });
  stage.addEventListener("touchend", keepFromBrowser);
  stage.addEventListener("mousedown", keepFromBrowser);
  window.addEventListener("keydown", () => (byTouch = false), { capture: true });
}
