// The view of one tree. It shows the whole tree while that can be read, and else follows the
// action. The reader may drag, pinch and zoom; a zoom lasts, and the next step brings the action
// back into view. A view is [x, y, zoom], and a box [x, y, width, height], in the film's units.

const LARGEST_ZOOM = 1.25;
const READABLE_ZOOM = 0.55;
const FOLLOWING_ZOOM = 0.75;
const ZOOM_LIMITS = [0.08, 4];
const ZOOM_NOTCH = 1.25;
const TAP_PIXELS = 8; // a press on the overlay that moves further is a drag
const REVEAL_MARGIN = 16;

// The middle of a stretch if it fits, else as near to the action as its ends allow.
function aim(start, length, seen, action) {
  if (length <= seen + 1) return start + length / 2;
  return clamp(action, start + seen / 2, start + length - seen / 2);
}

class Camera {
  // The overlay is an element whose children keep their places over the drawing.
  constructor(svg, overlay) {
    this.svg = svg;
    this.overlay = overlay;
    this.chosenZoom = null;
    this.pointers = new Map();
    svg.addEventListener("pointerdown", (event) => this.grab(event));
    overlay.addEventListener("pointerdown", (event) => (this.press = event));
    overlay.addEventListener("pointermove", (event) => {
      const { clientX, clientY } = this.press ?? event;
      const moved = Math.hypot(event.clientX - clientX, event.clientY - clientY);
      if (event.buttons && moved > TAP_PIXELS) this.grab(event);
    });
    svg.addEventListener("pointermove", (event) => this.drag(event));
    svg.addEventListener("lostpointercapture", (event) => this.pointers.delete(event.pointerId));
    svg.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.pan(-event.deltaX, 0);
      this.zoomBy(ZOOM_NOTCH ** clamp(-event.deltaY / 100, -1, 1));
    }, { passive: false });
    new ResizeObserver(() => this.apply()).observe(svg);
  }

  // Sets out from the present view for the one that suits this side of a step.
  turnTo(side) {
    if (side.table !== this.side?.table) this.chosenZoom = null;
    this.from = this.view;
    this.side = side;
    this.steered = null;
  }

  advance(progress) {
    const share = Math.min(1, progress / 0.7);
    this.share = share * share * (3 - 2 * share);
    this.apply();
  }

  wholeZoom() {
    const [, , width, height] = this.side.bounds;
    return Math.min(this.svg.clientWidth / width, this.svg.clientHeight / height, LARGEST_ZOOM);
  }

  goal() {
    const { clientWidth, clientHeight } = this.svg;
    const [x, y, width, height] = this.side.bounds;
    const [left, top, across, down] = this.side.action;
    const whole = this.wholeZoom();
    const close = clamp(Math.min(clientWidth / (across + 24), clientHeight / height),
                        READABLE_ZOOM, FOLLOWING_ZOOM);
    const zoom = this.chosenZoom ?? (whole >= READABLE_ZOOM || this.side.table ? whole : close);
    return [aim(x, width, clientWidth / zoom, left + across / 2),
            aim(y, height, clientHeight / zoom, top + down / 2), zoom];
  }

  apply() {
    if (!this.side || !this.svg.clientWidth) return;
    const goal = this.goal();
    this.view = this.steered ?? mixAll(this.from ?? goal, goal, this.share);
    const [x, y, zoom] = this.view;
    const [right, down] = [this.svg.clientWidth / 2 - x * zoom, this.svg.clientHeight / 2 - y * zoom];
    const transform = `matrix(${[zoom, 0, 0, zoom, right, down]})`;
    this.svg.firstChild.setAttribute("transform", transform);
    this.overlay.style.transform = transform;
  }

  // Pans no further than it must to bring a box into view.
  reveal([left, top, width, height]) {
    if (!this.view) return;
    const [x, y, zoom] = this.view;
    const shift = (middle, start, length, pixels) => {
      const slack = Math.max(0, (pixels - length * zoom) / 2 - REVEAL_MARGIN);
      const off = (start + length / 2 - middle) * zoom;
      return clamp(off, -slack, slack) - off;
    };
    this.pan(shift(x, left, width, this.svg.clientWidth), shift(y, top, height, this.svg.clientHeight));
  }

  // Some of the tree always stays in view.
  pan(right, down) {
    if (!this.view) return;
    const [x, y, width, height] = this.side.bounds;
    const zoom = this.view[2];
    this.steered = [clamp(this.view[0] - right / zoom, x, x + width),
                    clamp(this.view[1] - down / zoom, y, y + height), zoom];
    this.apply();
  }

  zoomBy(factor) {
    if (!this.view) return;
    this.chosenZoom = clamp(this.view[2] * factor, ...ZOOM_LIMITS);
    this.steered = [this.view[0], this.view[1], this.chosenZoom];
    this.apply();
  }

  // Shows the whole tree or, if it does so already, goes back to following the action.
  fit() {
    if (!this.view) return;
    const whole = this.wholeZoom();
    this.chosenZoom = whole < READABLE_ZOOM && this.chosenZoom !== whole ? whole : null;
    this.steered = null;
    this.apply();
  }

  grab({ pointerId, clientX, clientY }) {
    this.svg.setPointerCapture(pointerId);
    this.pointers.set(pointerId, [clientX, clientY]);
  }

  drag({ pointerId, clientX, clientY }) {
    const was = this.pointers.get(pointerId);
    if (!was) return;
    const fingers = this.pointers.size;
    const spread = () => {
      const [a, b] = this.pointers.values();
      return Math.max(1, Math.hypot(a[0] - b[0], a[1] - b[1]));
    };
    const before = fingers > 1 && spread();
    this.pointers.set(pointerId, [clientX, clientY]);
    this.pan((clientX - was[0]) / fingers, (clientY - was[1]) / fingers);
    if (before) this.zoomBy(spread() / before);
  }
}
