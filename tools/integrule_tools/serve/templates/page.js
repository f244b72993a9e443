// The question and its result. The address holds the question, so Back and bookmarks work.

import { doubtAbout, editsInForce, followBook, openRule, whenEdited } from "./editor.js";
import { ask, byId, oneAtATime, show } from "./server.js";

const FIELDS = ["integrand", "lower", "upper", "variable"];
const form = byId("question");
const result = byId("result");

let asked = null; // the job and the query of the result that is shown
let reply = {};

const typed = () => Object.fromEntries(new FormData(form));
const withEdits = (query) => ({ ...query, edits: editsInForce() });

// The ends of the plot and the values of its parameters.
function view() {
  if (!byId("view")) return {};
  const inputs = [...byId("view").querySelectorAll("[data-parameter]")];
  const values = inputs.map((input) => [input.dataset.parameter, input.value]);
  return { ...Object.fromEntries(new FormData(byId("view"))), values };
}

const preview = oneAtATime(async (isStale) => {
  const query = typed();
  const isAnswered = asked && FIELDS.every((name) => query[name] === asked.query[name]);
  if (isAnswered || !query.integrand.trim()) return byId("preview").replaceChildren();
  if (!query.lower.trim() || !query.upper.trim()) query.lower = query.upper = "";
  const read = await ask("preview", query);
  if (!isStale()) show(byId("preview"), read);
}, 150);

const answer = oneAtATime(async (isStale) => {
  if (!asked) return;
  const { job, query, isNew } = asked;
  const found = await ask(job, withEdits({ ...query, ...(isNew ? {} : view()) }));
  if (isStale()) return;
  reply = found;
  asked.isNew = false;
  show(result, reply);
  result.querySelector(":scope > .failure")?.setAttribute("role", "alert");
  result.removeAttribute("aria-busy");
  byId("status").textContent = "";
  const field = form.elements[reply.field];
  field?.setAttribute("aria-invalid", "true");
  if (field && isNew) {
    field.focus();
    const position = (reply.position ?? field.value.length) + field.value.search(/\S|$/);
    field.setSelectionRange(position, position);
  }
  showDoubt();
  if (result.querySelector(".late")) replot(0);
});

function refresh() {
  if (!asked) return;
  result.setAttribute("aria-busy", "true");
  byId("status").textContent = "Working…";
  answer();
}

// The editor covers the answer on a narrow screen, so it has a copy.
function showDoubt() {
  const doubt = doubtAbout(reply.edits || []);
  Object.assign(byId("doubt"), { textContent: doubt, hidden: !doubt });
  const statement = document.querySelector("#answer .statement");
  byId("effect").replaceChildren(...(statement ? [statement.cloneNode(true)] : []));
}

const replot = oneAtATime(async (isStale) => {
  const drawn = asked;
  const found = await ask("plot", withEdits({ ...drawn.query, ...view() }));
  if (!isStale() && drawn === asked && byId("figure")) show(byId("figure"), found);
}, 250);

function followAddress() {
  const given = new URLSearchParams(location.hash.slice(1));
  for (const name of FIELDS) {
    form.elements[name].value = given.get(name) || "";
    form.elements[name].removeAttribute("aria-invalid");
  }
  if (given.has("book")) form.elements.book.value = given.get("book");
  const job = given.get("job") === "covers" ? "covers" : "integrate";
  asked = given.get("integrand") ? { job, query: typed(), isNew: true } : null;
  document.title = asked ? `${asked.query.integrand} · integrule` : "integrule";
  byId("examples").open = !asked;
  followBook();
  preview(0);
  if (asked) return refresh();
  answer(); // so that a reply on its way is dropped
  reply = {};
  for (const id of ["result", "status"]) byId(id).replaceChildren();
  showDoubt();
}

function submit(job) {
  const entries = Object.entries({ ...typed(), job }).filter(([, value]) => value);
  const address = `#${new URLSearchParams(entries)}`;
  if (address !== location.hash) history.pushState(null, "", address);
  followAddress();
}

async function copy(button) {
  const text = button.dataset.copy === "text" ? reply : await ask("latex", withEdits(asked.query));
  const said = (words) => (byId("status").textContent = words);
  if (text.error) return said(text.error);
  navigator.clipboard.writeText(text.result).then(() => said("Copied."), () => said(text.result));
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  submit(event.submitter?.value || "integrate");
});
form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.shiftKey) return;
  event.preventDefault();
  if (form.reportValidity()) submit("covers");
});
form.addEventListener("input", ({ target }) => {
  target.removeAttribute("aria-invalid");
  preview();
});
document.querySelector(".books").addEventListener("change", () => {
  followBook();
  if (asked) submit(asked.job);
});
result.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (button?.dataset.rule) openRule(button.dataset.rule);
  if (button?.dataset.copy) copy(button);
});
result.addEventListener("input", () => replot());
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target.matches("input:not([type=radio]), textarea")) return;
  event.preventDefault();
  form.elements.integrand.focus();
  form.elements.integrand.select();
});
addEventListener("hashchange", followAddress);
whenEdited(({ isNew }) => (isNew ? refresh() : showDoubt()));
followAddress();
