// Talking to the server. Its HTML has every typed text escaped; nothing else enters the page as HTML.

export const byId = (id) => document.getElementById(id);

export function element(tag, textContent, properties) {
  return Object.assign(document.createElement(tag), { textContent }, properties);
}

// The reply has `error` if the request failed.
export async function ask(job, query) {
  const headers = { "Content-Type": "application/json" };
  try {
    const response = await fetch(`ask/${job}`, { method: "POST", headers, body: JSON.stringify(query) });
    return response.status === 413 ? { error: "This is too long for the page." } : await response.json();
  } catch {
    return { error: "The server does not answer. Is integrule serve still running?" };
  }
}

export function show(place, reply) {
  if (reply.html === undefined) place.replaceChildren(element("p", reply.error, { className: "failure" }));
  else place.innerHTML = reply.html;
}

// A task of which one run is under way at a time, so that typing cannot swamp the server.
// It is given a function that tells whether it has been asked for again since it began.
export function oneAtATime(task, delay = 0) {
  let asked = 0;
  let running = Promise.resolve();
  return async (wait = delay) => {
    const mine = ++asked;
    const isStale = () => mine !== asked;
    await new Promise((resolve) => setTimeout(resolve, wait));
    running = running.then(() => isStale() || task(isStale)).catch(reportError);
    await running;
  };
}
