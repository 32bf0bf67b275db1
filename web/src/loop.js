// The event loop. It runs a frame at a time while something moves, and else sleeps.
import * as program from "./program.js";

/** A hidden tab draws nothing, so what only moves can wait this long. */
const HIDDEN_FRAME_MS = 250;
/** A turn that takes longer than this was doing long work. */
const WORKING_MS = 10;

let frame = 0;
let timer = 0;
/** Whether there has been input that the words on the page do not show yet. */
let stirred = true;
/** @type {(() => void)[]} */
const resting = [];
/** @type {((shown: import("./shown.js").Shown) => void)[]} */
const showing = [];

// A hidden tab gets one timer a second at best, but its messages come at once.
const messages = new MessageChannel();
messages.port1.onmessage = () => {
  if (document.hidden) turn();
};

/** @param {boolean} paint @param {boolean} describe */
function show(paint, describe) {
  const shown = program.draw(paint, describe);
  if (shown) for (const listener of showing) listener(shown);
}

function turn() {
  cancelAnimationFrame(frame);
  clearTimeout(timer);
  frame = 0;
  const began = performance.now();
  const wait = program.advance();
  if (wait === undefined) return;
  const worked = performance.now() - began > WORKING_MS;
  show(!document.hidden, stirred || wait > 0);
  stirred = false;

  if (wait > 0) {
    if (Number.isFinite(wait)) timer = window.setTimeout(wake, wait * 1000);
    if (program.isRunning()) for (const listener of resting) listener();
  } else if (!document.hidden) wake();
  else if (worked) messages.port2.postMessage(null);
  else timer = window.setTimeout(turn, HIDDEN_FRAME_MS);
}

/** Asks for a frame. */
export function wake() {
  if (document.hidden) messages.port2.postMessage(null);
  else frame ||= requestAnimationFrame(turn);
}

/** Draws without waiting for the browser's next frame. */
export function drawNow() {
  stirred = true;
  turn();
}

/**
 * Passes input to the screen. The elements follow at once, since a browser gives a field the
 * keyboard or a page the full screen only in answer to the user.
 * @param {program.Input} input
 */
export function send(input) {
  program.take(input);
  if (!["motion", "wheel", "sideways", "pinch"].includes(input.kind)) {
    stirred = true;
    show(false, true);
  }
  wake();
}

/** @param {(shown: import("./shown.js").Shown) => void} listener called after each drawing */
export function onShow(listener) {
  showing.push(listener);
}

/** @param {() => void} listener called after each frame in which nothing moved or worked */
export function onRest(listener) {
  resting.push(listener);
}

document.addEventListener("visibilitychange", wake);
