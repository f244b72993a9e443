// The search of the front page. Rule text enters the page only through textContent.
"use strict";

const wordsOf = (text) => (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) || []).join(" ");

// As in `integrule search`: `G&R` and `2.631` are phrases, and a longer word may start another.
function phrasesOf(query) {
  const phrases = (query.match(/"[^"]*"|\S+/g) || []).map(wordsOf).filter(Boolean);
  return phrases.map((phrase) => ` ${phrase}${/\p{L}{4}$/u.test(phrase) ? "" : " "}`);
}

const entries = RULES.map((rule) => ({
  rule,
  fields: [rule.id, rule.method, rule.cited, rule.pattern, rule.rest].map((f) => ` ${wordsOf(f)} `),
}));

function rulesWith(phrases) {
  const placesIn = (fields) => phrases.map((p) => fields.findIndex((field) => field.includes(p)));
  return entries
    .map(({ rule, fields }) => ({ rule, places: placesIn(fields) }))
    .filter(({ places }) => !places.includes(-1))
    .sort((a, b) => Math.max(...a.places) - Math.max(...b.places))
    .map(({ rule }) => rule);
}

function element(tag, textContent, properties) {
  return Object.assign(document.createElement(tag), { textContent }, properties);
}

function listItem(rule) {
  const item = element("li", "");
  item.append(element("a", rule.id, { href: rule.link }), " ", element("span", rule.method));
  item.append(element("code", rule.pattern), element("small", rule.cited));
  return item;
}

function show(query) {
  const phrases = phrasesOf(query);
  const found = phrases.length ? rulesWith(phrases) : [];
  document.getElementById("found").hidden = !phrases.length;
  document.getElementById("contents").hidden = phrases.length > 0;
  document.getElementById("count").textContent =
    found.length === 1 ? "1 rule" : `${found.length || "No"} rules`;
  document.getElementById("results").replaceChildren(...found.map(listItem));
}

const box = document.getElementById("query");
box.value = new URLSearchParams(location.search).get("q") || "";
box.addEventListener("input", () => {
  history.replaceState(null, "", `?q=${encodeURIComponent(box.value)}`);
  show(box.value);
});
show(box.value);
