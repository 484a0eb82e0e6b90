// What every page shares: asking before typed text is lost, failed requests, copy buttons.

const connection = document.getElementById("connection");
let isEditorBehind = false;

document.addEventListener("input", (event) => {
  const form = event.target.closest("form[data-guarded]");
  if (form) form.dataset.unsaved = "";
});

document.addEventListener("submit", (event) => {
  if (!event.defaultPrevented) delete event.target.dataset.unsaved;
});

window.addEventListener("beforeunload", (event) => {
  if (document.querySelector("form[data-unsaved]")) event.preventDefault();
});

// The back button must not bring up an old verdict.
window.addEventListener("pageshow", (event) => {
  if (event.persisted && document.querySelector(".verdict") && !document.querySelector("form[data-unsaved]")) {
    location.reload();
  }
});

// Signing in again in another tab changes the token, so it is read anew for each request.
document.addEventListener("htmx:configRequest", (event) => {
  const token = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/);
  if (token && event.detail.verb !== "get") event.detail.parameters.csrfmiddlewaretoken = token[1];
});

function explainFailure(xhr) {
  const status = xhr.status;
  if (status === 401) return "Sie sind abgemeldet. Melden Sie sich in einem neuen Tab an und versuchen Sie es hier noch einmal.";
  if (status === 403) return "Dafür fehlt Ihnen die Berechtigung.";
  if (status === 429) return "Zu viele Anfragen in kurzer Zeit. Bitte eine Minute warten.";
  if (status === 404) return "Diese Seite gibt es nicht mehr.";
  return `${reasonIn(xhr) ?? "Der Server antwortet nicht."} Ihre Eingaben bleiben auf dieser Seite erhalten.`;
}

// A proxy in front of the server answers with pages of its own.
function reasonIn(xhr) {
  const isOurs = xhr.getResponseHeader("Content-Type") === "application/json";
  return isOurs ? JSON.parse(xhr.responseText).detail : null;
}

document.addEventListener("htmx:afterRequest", (event) => {
  const status = event.detail.xhr.status;
  const hasFailed = status === 0 || status >= 400;
  // Only the editor's own next answer makes its verdict current again.
  if (event.target.closest("#editor")) isEditorBehind = hasFailed;
  else if (isEditorBehind) return;
  connection.hidden = !hasFailed;
  connection.textContent = hasFailed ? explainFailure(event.detail.xhr) : "";
  document.querySelector("main").classList.toggle("out-of-touch", hasFailed);
});

document.addEventListener("click", async (event) => {
  const button = event.target.closest("[data-copy]");
  if (!button) return;
  const input = button.previousElementSibling;
  input.select();
  if (navigator.clipboard) {
    await navigator.clipboard.writeText(input.value);
    button.textContent = "Kopiert";
  }
});

// What was typed into a live search before this script ran has not been sent yet.
document.addEventListener("DOMContentLoaded", () => {
  const search = document.querySelector("form[role=search][hx-get] input[type=search]");
  if (search && search.value !== search.defaultValue) setTimeout(() => htmx.trigger(search, "input"));
});
