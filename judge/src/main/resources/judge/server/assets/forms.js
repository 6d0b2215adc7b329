// Sends forms without leaving the page, so that a refusal loses nothing that was typed.

function complain(form, text) {
  const message = document.createElement("p");
  message.className = "banner bad refusal";
  message.setAttribute("role", "alert");
  message.textContent = text;
  form.append(message);
  message.scrollIntoView({ block: "nearest" });
}

function bodyOf(form, button) {
  const fields = new FormData(form);
  if (button?.name) fields.append(button.name, button.value);
  const bytes = [...fields.values()].reduce((sum, it) => sum + (it.size ?? it.length), 0);
  if (bytes > Number(form.dataset.mostMib) * 2 ** 20) {
    throw new RangeError(`An upload may have at most ${form.dataset.mostMib} MiB. Send only the sources.`);
  }
  return form.enctype === "multipart/form-data" ? fields : new URLSearchParams(fields);
}

async function save(response) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob());
  link.download = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  link.click();
}

/** Returns whether the page is being left. */
async function send(form, button) {
  const response = await fetch(form.getAttribute("action"), {
    method: "POST",
    body: bodyOf(form, button),
    headers: { "Judge-Form": "true" },
  });
  const type = response.headers.get("Content-Type") ?? "";
  if (!response.ok) {
    const isOurs = type.startsWith("text/plain");
    complain(form, isOurs ? await response.text() : `The server answered ${response.status} ${response.statusText}.`);
  } else if (response.headers.has("Location")) {
    location.assign(response.headers.get("Location"));
    return true;
  } else if (type.startsWith("text/html")) {
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    const content = page.querySelector("main");
    document.querySelector("main").replaceWith(content);
    content.tabIndex = -1;
    content.focus();
    scrollTo(0, 0);
  } else {
    await save(response);
  }
  return false;
}

document.addEventListener("submit", async (event) => {
  const form = event.target;
  if ("plain" in form.dataset) return;
  event.preventDefault();
  const question = event.submitter?.dataset.confirm;
  if (form.hasAttribute("aria-busy") || (question && !confirm(question))) return;
  form.querySelector(".refusal")?.remove();
  form.setAttribute("aria-busy", "true");
  try {
    if (await send(form, event.submitter)) return;
  } catch (failure) {
    complain(
      form,
      failure instanceof RangeError
        ? failure.message
        : "No answer came, so this may not have been saved. If a file has changed since you chose it, choose it again.",
    );
  }
  form.removeAttribute("aria-busy");
});

// The next person at this computer must not find the last one's drafts.
if (location.pathname === "/login") sessionStorage.clear();

// The Back button may bring a page back just as it was left.
addEventListener("pageshow", () =>
  document.querySelectorAll("form[aria-busy]").forEach((form) => form.removeAttribute("aria-busy")),
);
