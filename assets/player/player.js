// Moves through the lesson. Every move, by key, button, link or playing, goes through Player.show.

const BACKWARDS_SPEED = 1.6;
const JUMP_SECONDS = 0.3;
const CHARACTERS_A_SECOND = 30;
const PAN_PIXELS = 80;
const prefersStillness = matchMedia("(prefers-reduced-motion: reduce)");

const speed = () => Number(byId("speed").value);

class Player {
  constructor(lesson) {
    this.steps = lesson.steps;
    this.last = lesson.steps.length - 1;
    this.ends = [0, ...lesson.operations.map((operation) => operation.last), this.last];
    this.page = new Page(lesson, (operation) => this.enter(operation));
    this.operations = lesson.operations;
    this.quiz = new Quiz(this.page.panes[0], (operation, skipped) => this.resume(operation, skipped));
    this.position = null;
    this.playing = false;
    this.stop = this.last; // where playing ends
    this.interrupted = null; // the move that a question held up
    this.moves = 0;
  }

  // With an operation that is `asked`, it shows the questions and the tree that they are about.
  async show(position, asked = null) {
    const from = this.position ?? position;
    const move = ++this.moves;
    this.position = position;
    clearTimeout(this.timer);
    this.page.tell(position, asked);
    if (asked !== this.quiz.operation) this.quiz.show(asked);

    // A step back is the step forward, run in reverse. A jump moves only the camera, and a table
    // comes and goes at once.
    const alike = sidesOf(this.steps[from]).length === sidesOf(this.steps[position]).length;
    const tabled = [from, position].some((each) => this.steps[each].sides[0].table);
    const way = !asked && alike && !tabled && Math.abs(position - from) === 1 ? position - from : 0;
    const filmed = this.steps[way < 0 ? from : position];
    const { sides } = asked?.quiz ?? this.steps[position];
    const { panes } = this.page;
    const load = (step) => Promise.all(panes.map((pane, i) => pane.load(step.sides[i])));
    const [moving, resting] = await Promise.all([way ? load(filmed) : [], load({ sides })]);
    if (move !== this.moves) return;

    const natural = way ? filmed.seconds / (way < 0 ? BACKWARDS_SPEED : 1) : JUMP_SECONDS;
    const seconds = prefersStillness.matches || from === position || tabled ? 0 : natural / speed();
    const started = performance.now();
    panes.forEach((pane, i) => pane.camera.turnTo(sides[i]));
    const frame = () => {
      if (move !== this.moves) return;
      const progress = seconds ? Math.min(1, (performance.now() - started) / 1000 / seconds) : 1;
      panes.forEach((pane, i) => {
        if (way && progress < 1) moving[i](way > 0 ? progress : 1 - progress);
        else resting[i](1);
        pane.camera.advance(progress);
      });
      byId("panes").setAttribute("aria-busy", progress < 1);
      if (progress < 1) requestAnimationFrame(frame);
      else this.arrive(seconds);
    };
    frame();
  }

  // The address changes only at rest, since browsers limit how often it may.
  arrive(secondsSpent) {
    const { number, sides } = this.steps[this.position];
    if (this.moves > 1 && this.linked() !== this.position) history.replaceState(null, "", `#step-${number}`);
    if (this.position >= this.stop) this.setPlaying(false);
    if (!this.playing) return;
    const characters = Math.max(...sides.map((side) => side.what.length + (side.routine ? 0 : side.why.length / 2)));
    const rest = Math.max(0.5 / speed(), characters / CHARACTERS_A_SECOND / speed() - secondsSpent);
    this.timer = setTimeout(() => this.advance(this.position + 1), 1000 * rest);
  }

  // Goes forward, unless an operation on the way has questions to ask first.
  advance(position) {
    const asked = this.operations.find(
      (it) => it.first > this.position && it.first <= position && awaitsAnswer(it));
    if (asked) this.ask(asked, position);
    else this.show(position);
  }

  ask(operation, position) {
    this.interrupted = { position, playing: this.playing };
    this.setPlaying(false);
    this.show(operation.first - 1, operation);
  }

  // After answers the operation plays. After a skip, the move that was held up is made.
  resume(operation, skipped) {
    const { position, playing } = this.interrupted;
    if (skipped && !playing) return this.go(position);
    this.setPlaying(true, playing ? this.last : operation.last);
    this.show(operation.first);
  }

  enter(operation) {
    if (awaitsAnswer(operation)) this.ask(operation, operation.first);
    else this.go(operation.first);
  }

  // An open question holds the reader until it is answered or skipped.
  forward(position, playing = false) {
    if (this.quiz.question) return byId("asked").focus();
    if (this.quiz.operation) return this.resume(this.quiz.operation, false);
    this.setPlaying(playing);
    if (this.position < this.last) this.advance(position);
  }

  setPlaying(playing, stop = this.last) {
    this.stop = stop;
    this.playing = playing;
    clearTimeout(this.timer);
    this.page.showPlaying(playing);
  }

  togglePlaying() {
    if (this.playing) return this.setPlaying(false);
    if (this.position < this.last) return this.forward(this.position + 1, true);
    this.setPlaying(true);
    this.show(0);
  }

  // A jump, which no question stops.
  go(position) {
    this.setPlaying(false);
    const wanted = clamp(position, 0, this.last);
    if (wanted !== this.position || this.quiz.operation) this.show(wanted);
  }

  stepOn() {
    this.forward(this.position + 1);
  }

  stepBack() {
    this.go(this.quiz.operation ? this.position : this.position - 1);
  }

  nextOperation() {
    this.forward(this.ends.find((end) => end > this.position));
  }

  previousOperation() {
    this.go(this.ends.findLast((end) => end < this.position) ?? 0);
  }

  // The position that #12 or #step-12 names, or the nearest that the page has; else null.
  linked() {
    const link = /^#(?:step-?)?(\d+)$/.exec(location.hash);
    if (!link) return null;
    const found = this.steps.findIndex((step) => step.number >= Number(link[1]));
    return found < 0 ? this.last : found;
  }
}

function changeSpeed(notches) {
  const menu = byId("speed");
  menu.selectedIndex = clamp(menu.selectedIndex + notches, 0, menu.length - 1);
}

function keyBindings(player) {
  const cameras = (act) => () => player.page.panes.forEach((pane) => act(pane.camera));
  const toggleHelp = () => byId("help").toggleAttribute("open");
  const { quiz } = player;
  const choosing = (way, otherwise) => () => (quiz.question ? quiz.moveFocus(way) : otherwise());
  return new Map(Object.entries({
    ArrowRight: choosing(1, () => player.stepOn()),
    ArrowLeft: choosing(-1, () => player.stepBack()),
    PageDown: () => player.stepOn(),
    PageUp: () => player.stepBack(),
    ArrowDown: () => player.nextOperation(),
    ArrowUp: () => player.previousOperation(),
    Home: () => player.go(0),
    End: () => player.go(player.last),
    " ": () => player.togglePlaying(),
    "<": () => changeSpeed(-1),
    ">": () => changeSpeed(1),
    "+": cameras((camera) => camera.zoomBy(ZOOM_NOTCH)),
    "=": cameras((camera) => camera.zoomBy(ZOOM_NOTCH)),
    "-": cameras((camera) => camera.zoomBy(1 / ZOOM_NOTCH)),
    0: cameras((camera) => camera.fit()),
    "Shift+ArrowRight": cameras((camera) => camera.pan(-PAN_PIXELS, 0)),
    "Shift+ArrowLeft": cameras((camera) => camera.pan(PAN_PIXELS, 0)),
    "Shift+ArrowDown": cameras((camera) => camera.pan(0, -PAN_PIXELS)),
    "Shift+ArrowUp": cameras((camera) => camera.pan(0, PAN_PIXELS)),
    "?": toggleHelp,
    F1: toggleHelp,
    Escape: () => (byId("help").open ? toggleHelp() : quiz.skip()),
  }));
}

function listenToKeys(player) {
  const bindings = keyBindings(player);
  addEventListener("keydown", (event) => {
    const act = (event.shiftKey && bindings.get(`Shift+${event.key}`)) || bindings.get(event.key);
    const controlsOwn = event.target.matches?.(event.key === " " ? "button, summary, select" : "select");
    const typing = event.target === byId("typed") && event.key !== "Escape";
    if (!act || typing || controlsOwn || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act();
  });
  // A control that was clicked gives the keys back, so that Space still plays.
  addEventListener("click", (event) => event.detail && event.target.closest("button, summary")?.blur());
  byId("speed").onpointerdown = ({ target }) => (target.onchange = () => target.blur());
  byId("speed").onblur = ({ target }) => (target.onchange = null);
}

function start() {
  const player = new Player(JSON.parse(byId("lesson").textContent));
  byId("previous-operation").onclick = () => player.previousOperation();
  byId("back").onclick = () => player.stepBack();
  byId("play").onclick = () => player.togglePlaying();
  byId("on").onclick = () => player.stepOn();
  byId("next-operation").onclick = () => player.nextOperation();
  byId("track").oninput = (event) => player.go(Number(event.target.value));
  listenToKeys(player);
  addEventListener("hashchange", () => {
    const position = player.linked() ?? 0;
    if (position !== player.position || player.quiz.operation) player.go(position);
  });
  prefersDark.addEventListener("change", () => player.show(player.position, player.quiz.operation));
  player.show(player.linked() ?? 0);
  if (!window.DecompressionStream)
    showNotice("This browser is too old to draw the trees. They are given as text instead.");
}

start();
