// Calls into the running program; app/hosts/web/main.c has the other side. If it stops in the
// middle of one, the calls do nothing until another has been started.
import { Shown, shownImports } from "./shown.js";
import { startProgram } from "./wasm.js";

/** @typedef {import("./wasm.js").Program} Program */

/**
 * @typedef {object} Input as app/ui/input.h has it, with three kinds more
 * @property {"key" | "text" | "press" | "release" | "motion" | "cancel" | "wheel" | "pinch"
 *   | "sideways" | "link" | "focus" | "activate" | "edit" | "paste" | "files"
 *   | "problem"} kind
 * @property {string} [text] also the name of a key
 * @property {number} [x]
 * @property {number} [y]
 * @property {number} [amount]
 * @property {number} [control]
 * @property {boolean} [ctrl]
 * @property {boolean} [shift]
 * @property {boolean} [touch]
 */

/** @type {Program | null} */
let running = null;
/** @type {(outOfMemory: boolean) => void} */
let stopped;
let shown = new Shown();
let unitInPixels = 1;

const now = () => performance.now() / 1000;

/**
 * @param {string} name of an export
 * @param {...(number | boolean | string)} values texts are lent to it
 * @returns {number | undefined}
 */
function call(name, ...values) {
  return attempt((program) => {
    const passed = values.map((value) =>
      typeof value === "string" ? program.store(value) : value,
    );
    const result = program.exports[name](...passed);
    passed.forEach((value, i) => typeof values[i] === "string" && program.exports.release(value));
    return result;
  });
}

/** @param {(program: Program) => number} work */
function attempt(work) {
  const program = running;
  if (!program) return undefined;
  try {
    return work(program);
  } catch (error) {
    running = null;
    if (!program.exhausted) console.error(error);
    stopped(program.exhausted);
    return undefined;
  }
}

/**
 * @param {WebAssembly.Module} module
 * @param {object} host
 * @param {(program: Program) => WebAssembly.Imports} host.importsFor
 * @param {string} host.address
 * @param {string} host.tab
 * @param {string} host.keptKeys
 * @param {(outOfMemory: boolean) => void} host.onStop
 */
export async function start(module, { importsFor, address, tab, keptKeys, onStop }) {
  stopped = onStop;
  running = await startProgram(module, (program) => ({
    ...importsFor(program),
    shown: shownImports(program, () => shown),
  }));
  call("start", address, tab, keptKeys);
}

export const isRunning = () => running !== null;

/** How many CSS pixels make a unit of a scene. */
export const unit = () => unitInPixels;

/** @param {{width: number, height: number, ratio: number, dark: boolean, still: boolean}} around */
export function surround({ width, height, ratio, dark, still }) {
  unitInPixels = (call("surround", width, height, ratio, dark, still) ?? ratio) / ratio;
}

/** @param {Input} input */
export function take(input) {
  const { kind, text = "", x = 0, y = 0, amount = 0, control = -1 } = input;
  const { ctrl = false, shift = false, touch = false } = input;
  call("take", now(), kind, text, x, y, amount, control, ctrl, shift, touch);
}

/**
 * Whether the screen has a use for Ctrl with this key.
 * @param {string} key
 * @param {boolean} shift
 */
export const hasShortcut = (key, shift) => Boolean(call("has_shortcut", key, shift));

/**
 * @param {string} name
 * @param {Uint8Array} bytes
 */
export function addFile(name, bytes) {
  const copy = attempt((program) => program.store(bytes));
  if (copy) call("add_file", name, copy, bytes.length);
}

/** Moves time on. Returns how many seconds may pass before it is due again. */
export const advance = () => call("advance", now());

/**
 * @param {boolean} paint
 * @param {boolean} describe
 */
export function draw(paint, describe) {
  shown = new Shown();
  call("draw", paint, describe);
  return running ? shown : null;
}
