"use strict";

// Each of `run.layouts` has its size, and a screen for each state. A screen is a list of numbers in
// `run.rows`, a row is a list of numbers in `run.runs`, and a run is [text, cells, style].
// A place counts the page's states from 0. A state's own number may need a BigInt.

const PLAY_MILLISECONDS = 500;
const LINE_HEIGHT = 1.17; // at which the lines of a frame join, in each of the page's fonts
const SMALLEST_PIXELS = 7;
const READABLE_PIXELS = 12;
const LARGEST_PIXELS = 20;

const element = (id) => document.getElementById(id);
const run = JSON.parse(element("run").textContent);
const first = BigInt(run.first);

let layout = run.layouts[0];
let place = run.cursor;
let player = null;

const lastPlace = () => layout.screens.length - 1;

// Drawing

function box(text, cells, style) {
  const span = document.createElement("span");
  span.textContent = text;
  span.style.cssText = run.styles[style];
  span.style.width = `calc(${cells} * var(--cell-width))`;
  return span;
}

// A character beyond ASCII may come from a font of another width, so it gets a box of its own.
function boxes([text, cells, style]) {
  if ([...text].length !== cells) return [box(text, cells, style)];
  return text.match(/[ -~]+|./gsu).map((part) => box(part, [...part].length, style));
}

function draw() {
  const rows = layout.screens[place].map((number) => {
    const row = document.createElement("div");
    row.append(...run.rows[number].flatMap((each) => boxes(run.runs[each])));
    return row;
  });
  element("screen").replaceChildren(...rows);
  element("slider").value = place;
}

// The width of a character, as a share of the font's size.
function characterWidth() {
  const context = document.createElement("canvas").getContext("2d");
  context.font = `100px ${getComputedStyle(element("screen")).fontFamily}`;
  return context.measureText("0").width / 100;
}

// The first layout that is readable in the window, or else the most readable, in the largest type
// that leaves the controls in view.
function fit() {
  const ratio = characterWidth();
  const room = innerHeight - document.querySelector("footer").offsetHeight;
  const pixels = ({ columns, rows }) =>
    Math.min(
      document.documentElement.clientWidth / (columns * ratio),
      Math.floor(room / rows) / LINE_HEIGHT,
      LARGEST_PIXELS,
    );
  const mostReadable = run.layouts.reduce((a, b) => (pixels(b) > pixels(a) ? b : a));
  layout = run.layouts.find((each) => pixels(each) >= READABLE_PIXELS) ?? mostReadable;
  const size = Math.max(pixels(layout), SMALLEST_PIXELS);

  const style = element("screen").style;
  const cellWidth = Math.floor(size * ratio * 16) / 16; // a browser would round a finer width
  style.fontSize = `${cellWidth / ratio}px`;
  style.setProperty("--cell-width", `${cellWidth}px`);
  style.setProperty("--cell-height", `${Math.round(size * LINE_HEIGHT)}px`);
  draw();
}

function markJumps() {
  for (const jump of run.jumps) {
    const mark = document.createElement("i");
    mark.style.left = `${(100 * jump) / Math.max(lastPlace(), 1)}%`;
    mark.title = `A jump condition at state ${first + BigInt(jump)}`;
    mark.onclick = () => move(jump);
    element("marks").append(mark);
  }
}

// Moving

function say(message) {
  element("message").textContent = message;
}

function show(wanted) {
  place = Math.min(Math.max(wanted, 0), lastPlace());
  say(place === wanted ? "" : `This is the page's ${wanted < 0 ? "first" : "last"} state.`);
  draw();
  try {
    history.replaceState(null, "", `#${first + BigInt(place)}`);
  } catch {
    // Some browsers refuse while a key is held, and some viewers always do.
  }
}

function move(wanted) {
  pause();
  show(wanted);
}

function goToJump(direction) {
  const ahead = run.jumps.filter((jump) => (jump - place) * direction > 0);
  move(ahead.at(direction > 0 ? 0 : -1) ?? place);
  if (!ahead.length) say(`This page has no jump ${direction > 0 ? "after" : "before"} this state.`);
}

function followAddress() {
  const match = /^#(\d+)$/.exec(location.hash);
  if (!match) return;
  const wanted = BigInt(match[1]) - first;
  if (wanted >= 0 && wanted <= lastPlace()) move(Number(wanted));
  else say(`State ${match[1]} is not on this page.`);
}

function pause() {
  clearInterval(player);
  player = null;
  element("play").textContent = "Play";
}

function playOrPause() {
  if (player) return pause();
  if (place === lastPlace()) show(0);
  element("play").textContent = "Pause";
  player = setInterval(() => {
    show(place + 1);
    if (place === lastPlace()) pause();
  }, PLAY_MILLISECONDS);
}

const KEYS = {
  ArrowLeft: () => move(place - 1),
  ArrowRight: () => move(place + 1),
  Home: () => move(0),
  End: () => move(lastPlace()),
  j: () => goToJump(1),
  J: () => goToJump(-1),
  " ": playOrPause,
  "?": () => element("help").showModal(),
};

function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(KEYS, event.key)) return;
  if (document.querySelector("dialog[open]")) return; // there the keys scroll
  if (event.key === " " && event.target instanceof HTMLButtonElement) return; // it presses that
  event.preventDefault();
  KEYS[event.key]();
}

// Saving

// The trace is changed as text, since JSON.parse would round its long numbers.
function offerTrace() {
  let text = element("trace").textContent;
  if (layout) text = text.replace(/\n "cursor": \d+/, `\n "cursor": ${first + BigInt(place)}`);
  URL.revokeObjectURL(element("save").href);
  element("save").href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
}

// Starting

offerTrace();
// Each of these comes before the browser follows the link, or shows its menu for it.
for (const kind of ["click", "contextmenu"]) element("save").addEventListener(kind, offerTrace);

if (layout) {
  element("controls").hidden = false;
  element("back").onclick = KEYS.ArrowLeft;
  element("forward").onclick = KEYS.ArrowRight;
  element("play").onclick = playOrPause;
  element("jump").onclick = KEYS.j;
  element("show-result").onclick = () => element("result").showModal();
  element("show-help").onclick = KEYS["?"];
  element("slider").max = lastPlace();
  element("slider").oninput = (event) => move(Number(event.target.value));
  addEventListener("keydown", onKey);
  addEventListener("hashchange", followAddress);
  addEventListener("resize", fit);
  markJumps();
  fit();
  followAddress();
}
