// The rule that is open, and the edits. They live in this tab, and go with each request.

import { ask, byId, element, oneAtATime, show } from "./server.js";

// A file is typed, then read, and then has one of the other states.
const STATES = {
  typed: "is not checked yet",
  read: "is not checked yet",
  unreadable: "cannot be read, and is not used",
  passed: "passes the check",
  error: "fails the check",
  unchecked: "could not be checked",
};
const panel = byId("editor");
const source = byId("source");

// Each file is { name, book, original, text, state }, with the replies `card` and `report`.
let edits = JSON.parse(sessionStorage.getItem("edits") || "[]");
let file = null;
let openedRule = "";
let onChange = () => {};

const book = () => byId("question").elements.book.value;
const ofThisBook = () => edits.filter((edit) => edit.book === book());
const filesThatAre = (state) => [...new Set([file, ...ofThisBook()])].filter((each) => each?.state === state);
const pair = (edit) => [edit.name, edit.text];

export const editsInForce = (except) =>
  ofThisBook().filter((edit) => edit !== except && !["typed", "unreadable"].includes(edit.state)).map(pair);

export function whenEdited(listener) {
  onChange = listener;
}

// What a reader must know of an answer that rests on these files.
export function doubtAbout(names) {
  const doubtful = ofThisBook().find((edit) => names.includes(edit.name) && edit.state !== "passed");
  return doubtful ? `This answer may be wrong: your edit ${doubtful.name} ${STATES[doubtful.state]}.` : "";
}

export function followBook() {
  if (file && file.book !== book()) close();
  showEdits();
  read(0);
}

function showEdits() {
  sessionStorage.setItem("edits", JSON.stringify(edits));
  byId("edits").replaceChildren(...ofThisBook().map((edit) => {
    const item = element("li", "Your edit ");
    item.append(
      element("button", edit.name, { className: "rule", onclick: () => openFile(edit) }),
      ` ${STATES[edit.state]}. `,
      element("button", "Undo", { className: "rule", onclick: () => undo(edit) }),
    );
    return item;
  }));
  byId("undo").disabled = !edits.includes(file);
  byId("typeset").classList.toggle("stale", file?.state === "unreadable");
  if (file?.report) show(byId("verdict"), file.report);
  else byId("verdict").replaceChildren(element("p", "Checking…", { className: "waiting" }));
}

export async function openRule(rule) {
  const { name, text, error } = await ask("open", { book: book(), edits: editsInForce(), rule });
  if (error) return show(byId("status"), { error });
  openedRule = rule;
  const fresh = { name, book: book(), original: text, text, state: "typed" };
  openFile(ofThisBook().find((edit) => edit.name === name) || fresh);
}

function openFile(chosen) {
  file = chosen;
  source.value = file.text;
  byId("file-name").textContent = file.name;
  byId("usage").textContent = `${file.book === "default" ? "" : `--book ${file.book} `}--rules ${file.name}`;
  show(byId("typeset"), file.card || { html: "" });
  panel.hidden = false;
  panel.scrollTop = source.scrollTop = 0;
  panel.focus();
  showEdits();
  read(0);
}

function close() {
  if (panel.hidden) return;
  panel.hidden = true;
  const opener = [...document.querySelectorAll("[data-rule]")].find((b) => b.dataset.rule === openedRule);
  (opener || byId("question").elements.integrand).focus();
}

function setText(edit, text) {
  Object.assign(edit, { text, state: "typed", report: null, isChanged: true });
  edits = edits.filter((other) => other !== edit);
  if (text !== edit.original) edits.push(edit);
  showEdits();
}

function undo(edit) {
  setText(edit, edit.original);
  if (edit === file) source.value = edit.text;
  onChange({ isNew: true });
  read(0);
}

// The reply is null if the text has changed meanwhile.
async function askAbout(edit, job) {
  const text = edit.text;
  const reply = await ask(job, { book: edit.book, edits: [...editsInForce(edit), pair(edit)] });
  return text === edit.text ? reply : null;
}

const read = oneAtATime(async () => {
  for (const edit of filesThatAre("typed")) {
    const reply = await askAbout(edit, "typeset");
    if (!reply) continue;
    Object.assign(edit, reply.error ? { state: "unreadable", report: reply } : { state: "read", card: reply });
    if (edit === file && !reply.error) show(byId("typeset"), reply);
    showEdits();
    if (edit.isChanged) onChange({ isNew: true });
  }
  check();
}, 500);

const check = oneAtATime(async () => {
  for (const edit of filesThatAre("read")) {
    const report = await askAbout(edit, "check");
    if (!report || edit.state !== "read") continue;
    Object.assign(edit, { state: report.verdict || "unchecked", report });
    showEdits();
    onChange({ isNew: false });
  }
});

source.addEventListener("input", () => {
  setText(file, source.value);
  read();
});

byId("verdict").addEventListener("click", ({ target }) => {
  const { line, column } = target.dataset;
  if (!line) return;
  const lines = source.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  const first = start + Math.max(column - 1, 0);
  source.setSelectionRange(first, first); // focus scrolls to a caret, but not to a range
  source.focus();
  source.setSelectionRange(first, start + (lines[line - 1] || "").length);
});

byId("download").addEventListener("click", () => {
  const href = URL.createObjectURL(new Blob([file.text], { type: "application/yaml" }));
  element("a", "", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
});
byId("undo").addEventListener("click", () => undo(file));
byId("close").addEventListener("click", close);
addEventListener("keydown", ({ key }) => key === "Escape" && close());
