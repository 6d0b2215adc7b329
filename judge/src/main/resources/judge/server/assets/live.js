// Keeps the parts marked data-live up to date. The server only says that something has changed;
// the page then loads itself again, so it learns nothing that it could not have loaded anyway.

const RETRY_MILLIS = 3000;
/** The place in the queue and the time that is left change with no signal. */
const WAITING_MILLIS = 5000;
const IDLE_MILLIS = 60000;
const FOCUSABLE = "a, button, summary, input, select, textarea, [tabindex]";

/** Each part as the server last sent it. */
const received = new Map();
/** Whether the reader has opened or closed a <details>, by its key. */
const toggled = new Map();
let version = document.body.dataset.version;
let loadedAt = Date.now();

const sleep = (millis) => new Promise((wake) => setTimeout(wake, millis));
const keyOf = (details) =>
  details.id || `${details.closest("[id]").id} ${details.querySelector("summary")?.textContent}`;
const labelOf = (element) => `${element.tagName} ${element.getAttribute("href") ?? element.textContent}`;

function markOwnRow() {
  const id = document.querySelector("[data-own-row]")?.dataset.ownRow;
  document.getElementById(id)?.classList.add("own");
}

/** Keeps what the reader has typed, opened, scrolled and focused. */
function replacePart(part, fresh) {
  const focused = part.contains(document.activeElement) ? document.activeElement : null;
  const alike = () => [...part.querySelectorAll(FOCUSABLE)].filter((it) => labelOf(it) === labelOf(focused));
  const place = focused ? alike().indexOf(focused) : -1;
  const scrolled = [...part.querySelectorAll(".scrolls")].map((it) => it.scrollLeft);
  const inUse = [...part.querySelectorAll("form[id]")].filter((it) => it.dataset.edited || it.contains(focused));

  Object.keys(part.dataset).forEach((name) => delete part.dataset[name]);
  Object.assign(part.dataset, fresh.dataset);
  part.replaceChildren(...fresh.childNodes);
  inUse.forEach((form) => document.getElementById(form.getAttribute("id"))?.replaceWith(form));
  part.querySelectorAll("details").forEach((it) => (it.open = toggled.get(keyOf(it)) ?? it.open));
  part.querySelectorAll(".scrolls").forEach((it, index) => (it.scrollLeft = scrolled[index] ?? 0));
  if (focused) (focused.isConnected ? focused : alike()[place])?.focus({ preventScroll: true });
}

async function reload() {
  const response = await fetch(location.href, { headers: { Accept: "text/html" } });
  if (response.status >= 500) throw new Error(response.statusText);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  // A click needs its element from press to release, and a selection is about to be copied.
  while (document.querySelector("[data-live] :active, [data-live] form[aria-busy]") || !getSelection().isCollapsed && getSelection().anchorNode?.parentElement?.closest("[data-live]")) {
    await sleep(200);
  }
  for (const part of document.querySelectorAll("[data-live]")) {
    const fresh = page.getElementById(part.id);
    if (fresh && fresh.outerHTML !== received.get(part.id)) {
      received.set(part.id, fresh.outerHTML);
      replacePart(part, fresh);
    }
  }
  markOwnRow();
  version = page.body.dataset.version;
  loadedAt = Date.now();
}

/** A browser has few connections for one server, so a hidden tab holds none. */
async function awaitChange() {
  while (document.hidden) {
    await new Promise((shown) => document.addEventListener("visibilitychange", shown, { once: true }));
  }
  const patience = document.querySelector("[data-waiting]") ? WAITING_MILLIS : IDLE_MILLIS;
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(), patience);
  document.addEventListener("visibilitychange", () => stop.abort(), { signal: stop.signal });
  try {
    const query = new URLSearchParams({ page: location.pathname, since: version });
    const response = await fetch(`/changes?${query}`, { signal: stop.signal });
    if (!response.ok) throw new Error(response.status === 403 ? "logged out" : response.statusText);
    return (await response.text()).trim() !== version || Date.now() - loadedAt >= patience;
  } catch (failure) {
    if (!stop.signal.aborted) throw failure;
    return !document.hidden;
  } finally {
    clearTimeout(timer);
    stop.abort();
  }
}

document.querySelectorAll("[data-live]").forEach((part) => received.set(part.id, part.outerHTML));
document.addEventListener("input", (event) => event.target.form && (event.target.form.dataset.edited = "true"));
document.addEventListener("click", (event) => {
  const details = event.target.closest("[data-live] summary")?.parentElement;
  if (details) toggled.set(keyOf(details), !details.open);
});
markOwnRow();

const offline = document.getElementById("offline");
for (;;) {
  try {
    if ((await awaitChange()) || !offline.hidden) {
      await reload();
      offline.hidden = true;
      await sleep(Number(document.body.dataset.pause));
    }
  } catch (failure) {
    // Leaving the page also fails a request.
    await sleep(RETRY_MILLIS);
    offline.textContent =
      failure.message === "logged out"
        ? "You are logged out, so this page may be out of date. Log in in another tab."
        : "The server does not answer, so this page may be out of date. It keeps trying.";
    offline.hidden = false;
    version = "";
  }
}
