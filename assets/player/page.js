// The parts of the page. Each is told which step to show and knows nothing of playing. The lesson's
// words reach the page only through textContent.

// The pixels across and down that the bars, the labels and the captions take.
const AROUND_BESIDE = [0, 470];
const AROUND_STACKED = [220, 370];
const WORTH_STACKING = 1.05;

const byId = (id) => document.getElementById(id);
const fromTemplate = (id) => byId(id).content.firstElementChild.cloneNode(true);
const prefersDark = matchMedia("(prefers-color-scheme: dark)");

// Whether the operation has questions that are neither answered nor skipped.
const awaitsAnswer = (operation) => operation.quiz?.questions.length > 0 && !operation.settled;

function element(name, text, className = "") {
  return Object.assign(document.createElement(name), { textContent: text, className });
}

function markCurrent(item, current) {
  if (current) item.setAttribute("aria-current", "step");
  else item.removeAttribute("aria-current");
}

// An outline's branches, three characters a level, become levels that a screen reader can tell.
function outlineItem(line) {
  const branches = /^[│├└─┆ ]*/.exec(line)[0].length;
  const depth = Math.floor(branches / 3);
  const item = element("li", line.slice(branches));
  item.setAttribute("aria-level", depth + 1);
  item.style.setProperty("--indent", depth);
  return item;
}

function ruleTag([text, help]) {
  return Object.assign(element("span", `rule: ${text}`), { title: help });
}

// One tree with its caption, and its figures in the side panel. A comparison has two.
class Pane {
  constructor() {
    this.root = byId("panes").appendChild(fromTemplate("pane"));
    this.facts = byId("facts").appendChild(fromTemplate("fact"));
    this.camera = new Camera(this.part("tree"), this.part("targets"));
    this.part("in").onclick = () => this.camera.zoomBy(ZOOM_NOTCH);
    this.part("out").onclick = () => this.camera.zoomBy(1 / ZOOM_NOTCH);
    this.part("fit").onclick = () => this.camera.fit();
  }

  arrange(shown, compared) {
    this.compared = compared;
    this.root.hidden = this.facts.hidden = !shown;
    this.part("label").hidden = !compared;
  }

  part(name) {
    return this.root.querySelector(`.${name}`);
  }

  tell(side) {
    for (const name of ["badge", "what", "why"]) this.part(name).textContent = side[name];
    this.part("label").textContent = side.label + (side.cost ?? "");
    this.part("pages").textContent = side.pages ?? "";
    this.part("rules").replaceChildren(...(side.rules ?? []).map(ruleTag));
    this.part("table").replaceChildren(...(side.table?.split("\n") ?? []).map((row) => element("li", row)));
    this.part("table").hidden = !side.table;
    this.part("badge").className = `badge tone-${side.tone}`;
    this.facts.querySelector("h2").textContent = this.compared ? side.label : "Tree";
    this.facts.querySelector(".figures").textContent = side.figures;
    this.facts.querySelector("ul").replaceChildren(...side.outline.match(/.+/g).map(outlineItem));
  }

  // Resolves to a function that draws that side of a step at a time from 0 to 1.
  async load(side) {
    const unpack = (packed) => packed && Film.unpack(packed, Number(prefersDark.matches));
    const [tree, buffer] = await Promise.all([side.film, side.buffer?.film].map(unpack));
    const band = this.part("buffer");
    return (t) => {
      paint(this.part("tree").firstChild, tree.at(t));
      band.toggleAttribute("hidden", !buffer);
      if (!buffer) return;
      band.setAttribute("viewBox", side.buffer.bounds.join(" "));
      paint(band, buffer.at(t));
    };
  }
}

class Strip {
  constructor(operations, choose) {
    this.operations = operations;
    this.chips = operations.map((operation) => {
      const chip = byId("strip").appendChild(element("button", ""));
      chip.append(element("span", operation.label),
                  ...operation.repairs.map((tone) => element("i", "", `tone-${tone}`)));
      chip.title = operation.name;
      chip.setAttribute("aria-label", operation.name);
      chip.onclick = () => choose(operation);
      return chip;
    });
  }

  // Only the latest operation is a stop for Tab: Up and Down reach the others. Marks would tell an
  // answer, so there are none from the next question on. In a comparison they would tell where the
  // trees part, so there are none before an operation's end.
  show(position, asked, compares) {
    const secret = asked ?? this.operations.find((it) => it.first > position && awaitsAnswer(it));
    const reached = asked?.first ?? position;
    const latest = this.chips[Math.max(0, this.operations.findLastIndex((it) => it.first <= reached))];
    this.operations.forEach(({ first, last }, i) => {
      this.chips[i].classList.toggle("done", reached > last);
      this.chips[i].classList.toggle("veiled", first >= (secret?.first ?? Infinity) || (compares && position < last));
      this.chips[i].tabIndex = this.chips[i] === latest ? 0 : -1;
      markCurrent(this.chips[i], reached >= first && reached <= last);
    });
    const strip = byId("strip");
    if (latest) strip.scrollLeft = latest.offsetLeft + (latest.offsetWidth - strip.clientWidth) / 2;
  }
}

function showCode({ operation, code = [], tone }) {
  byId("operation").textContent = operation;
  byId("code").className = `tone-${tone}`;
  byId("code").replaceChildren(...code.map(([indent, text, lit]) => {
    const line = element("li", text);
    line.style.setProperty("--indent", indent);
    markCurrent(line, lit);
    return line;
  }));
}

function showNotice(text) {
  byId("notice").textContent = text;
  byId("notice").hidden = !text;
}

// For each scene that has two trees, the greatest width and height that one of them takes.
function comparedSizes(steps) {
  const sizes = new Map();
  for (const { scene, sides } of steps.filter((step) => step.sides.length > 1 && !step.sides[0].table)) {
    const [width, height] = sizes.get(scene) ?? [0, 0];
    sizes.set(scene, [Math.max(width, ...sides.map((side) => side.bounds[2])),
                      Math.max(height, ...sides.map((side) => side.bounds[3]))]);
  }
  return sizes;
}

// A table is the same on both sides, and is shown once.
const sidesOf = ({ sides }) => (sides[0].table ? sides.slice(0, 1) : sides);

class Page {
  constructor(lesson, chooseOperation) {
    this.lesson = lesson;
    this.parting = "";
    this.allPanes = (lesson.steps.some((step) => step.sides.length > 1) ? [0, 1] : [0]).map(() => new Pane());
    this.sizes = comparedSizes(lesson.steps);
    this.arrange(sidesOf(lesson.steps[0]).length);
    addEventListener("resize", () => this.stack());
    this.strip = new Strip(lesson.operations, chooseOperation);
    byId("track").max = lesson.steps.length - 1;
  }

  // Some scenes of a lesson may have a second tree and others not.
  arrange(count) {
    this.compared = count > 1;
    this.panes = this.allPanes.slice(0, count);
    this.allPanes.forEach((pane, i) => pane.arrange(i < count, this.compared));
    document.body.classList.toggle("compared", this.compared);
    for (const id of ["rules", "operation", "code"]) byId(id).hidden = this.compared;
  }

  // Two trees stand one above the other if that makes them clearly larger. The choice depends only on
  // the scene and the window, so it holds from step to step.
  stack() {
    const [width, height] = this.sizes.get(this.scene) ?? [];
    const zoom = ([across, down], columns, rows) => Math.min(
      (innerWidth - across) / columns / width, (innerHeight - down) / rows / height, LARGEST_ZOOM);
    const [beside, stacked] = [zoom(AROUND_BESIDE, 2, 1), zoom(AROUND_STACKED, 1, 2)];
    document.body.classList.toggle("stacked", this.compared && stacked > WORTH_STACKING * beside);
  }

  // While an operation is `asked`, its trees stand in for those of the step.
  tell(position, asked) {
    const { number, title, shared } = this.lesson.steps[position];
    const sides = sidesOf(asked?.quiz ?? this.lesson.steps[position]);
    const parting = sides.length > 1 ? this.lesson.steps[position].parting ?? "" : "";
    this.scene = this.lesson.steps[asked?.first ?? position].scene;
    this.arrange(sides.length);
    this.stack();
    document.body.classList.toggle("shared", this.compared && shared);
    if (parting !== this.parting) showNotice(this.parting = parting);
    const count = `step ${number} of ${this.lesson.steps.at(-1).number}`;
    document.title = `${title} - ${count}`;
    byId("title").textContent = title;
    byId("rules").textContent = sides[0].label;
    byId("count").textContent = count;
    byId("track").value = position;
    byId("track").setAttribute("aria-valuetext", count);
    for (const id of ["previous-operation", "back"])
      byId(id).setAttribute("aria-disabled", position === 0);
    for (const id of ["on", "next-operation"])
      byId(id).setAttribute("aria-disabled", position === this.lesson.steps.length - 1);
    this.panes.forEach((pane, i) => pane.tell(sides[i]));
    this.strip.show(position, asked, this.allPanes.length > 1);
    showCode(sides[0]);
    const speech = (side) => `${this.compared ? `${side.label}: ` : ""}${side.what} ${side.why}` +
      [side.table, side.pages].map((more) => (more ? ` ${more}` : "")).join("");
    byId("spoken").textContent = asked ? "" : `Step ${number}. ${sides.map(speech).join(" ")}`;
  }

  showPlaying(playing) {
    byId("play").classList.toggle("playing", playing);
    byId("play").setAttribute("aria-label", playing ? "Pause" : "Play");
  }
}
