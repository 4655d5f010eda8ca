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
  const words = run.fault && /See state [\d,]*\d/.exec(text);
  if (words) {
    const link = Object.assign(document.createElement("a"), { textContent: words[0] });
    linkToFault(link);
    span.replaceChildren(text.slice(0, words.index), link, text.slice(words.index + words[0].length));
  }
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
  // Not innerHeight, which Safari shrinks when the user pinches to zoom.
  const { clientWidth, clientHeight } = document.documentElement;
  const heightOf = (name) => document.querySelector(name).offsetHeight;
  const room = clientHeight - heightOf("header") - heightOf("footer");
  const pixels = ({ columns, rows }) =>
    Math.min(
      clientWidth / (columns * ratio),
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
  style.setProperty("--columns", layout.columns); // these two are for printing
  style.setProperty("--character-width", ratio);
  draw();
}

function markOnSlider(at, what, className = "") {
  const mark = Object.assign(document.createElement("i"), { className });
  mark.style.left = `${(100 * at) / Math.max(lastPlace(), 1)}%`;
  mark.title = `${what} at state ${first + BigInt(at)}`;
  mark.onclick = () => move(at);
  element("marks").append(mark);
}

function linkToFault(link) {
  link.href = `#${run.fault}`;
  link.onclick = (event) => {
    event.preventDefault(); // a viewer may not let the page change its address
    document.querySelector("dialog[open]")?.close();
    goToState(run.fault);
  };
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

// A state's place, or null if it is not on the page.
function placeOf(state) {
  const wanted = BigInt(state) - first;
  return wanted >= 0 && wanted <= lastPlace() ? Number(wanted) : null;
}

function goToState(state) {
  if (placeOf(state) === null) say(`State ${state} is not on this page.`);
  else move(placeOf(state));
}

function followAddress() {
  const match = /^#(\d+)$/.exec(location.hash);
  if (match) goToState(match[1]);
}

function openDialog(id) {
  pause();
  element(id).showModal();
}

function closeDialogs() {
  document.querySelectorAll("dialog").forEach((dialog) => dialog.close());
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
  "?": () => openDialog("help"),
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
// Each of these comes before the browser follows the link, drags it, or shows its menu for it.
for (const kind of ["pointerdown", "click", "auxclick", "contextmenu"]) {
  element("save").addEventListener(kind, offerTrace);
}
element("no-script").remove();
element("with-script").hidden = false;

if (layout) {
  element("controls").hidden = false;
  element("back").onclick = KEYS.ArrowLeft;
  element("forward").onclick = KEYS.ArrowRight;
  element("play").onclick = playOrPause;
  element("jump").onclick = KEYS.j;
  for (const id of ["result", "jobs"]) {
    element(id).append(element(`${id}-text`));
    element(`show-${id}`).onclick = () => openDialog(id);
  }
  element("show-help").onclick = KEYS["?"];
  element("slider").max = lastPlace();
  element("slider").oninput = (event) => move(Number(event.target.value));
  addEventListener("keydown", onKey);
  addEventListener("hashchange", followAddress);
  addEventListener("resize", fit);
  addEventListener("beforeprint", closeDialogs); // an open one would be all that is printed
  for (const jump of run.jumps) markOnSlider(jump, "A jump condition");
  if (run.fault && placeOf(run.fault) !== null) {
    markOnSlider(placeOf(run.fault), "The answer goes wrong", "fault");
  }
  document.querySelectorAll(".with-screens").forEach((part) => (part.hidden = false));
  document.querySelectorAll(".without-screens").forEach((part) => part.remove());
  document.querySelectorAll(".to-fault").forEach(linkToFault);
  fit();
  followAddress();
}
