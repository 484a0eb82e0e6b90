// The position page. The server calculates; this shows its messages at their fields,
// hides the fields that do not apply, and keeps track of what is saved.

const editor = document.getElementById("editor");
const controls = document.getElementById("controls");
const commandSender = document.getElementById("command-sender");
const uploadSender = document.getElementById("upload-sender");
const upload = document.getElementById("upload");
const sizing = document.getElementById("sizing");
const problems = document.getElementById("problems");
const saveState = document.getElementById("save-state");
const UNIT_AT_END = /[a-zA-Z°%²³]\d?\s*$/;

let changedSinceRequest = false;
let unfolded = [];

function textOf(name) {
  const control = editor.elements.namedItem(name);
  if (!control) return "";
  if (control.type === "checkbox") return control.checked ? control.value : "";
  return control.value;
}

function showWhatApplies() {
  for (const control of editor.querySelectorAll("[data-shown-while]")) {
    const conditions = Object.entries(JSON.parse(control.dataset.shownWhile));
    control.hidden = !conditions.every(([name, texts]) => texts.includes(textOf(name)));
  }
  for (const holder of editor.querySelectorAll("details:has(.control), .group:has(.control)")) {
    holder.hidden = !holder.querySelector(".control:not([hidden], .control[hidden] *)");
  }
  for (const input of editor.querySelectorAll(".control.text input")) {
    input.parentElement.classList.toggle("own-unit", UNIT_AT_END.test(input.value));
  }
}

function reveal(slot) {
  slot.closest("details")?.setAttribute("open", "");
  if (slot.closest(".rare")) slot.closest(".table").querySelector(".show-rare").checked = true;
}

function markProblems() {
  const messages = new Map();
  for (const problem of problems.querySelectorAll("[data-problem-of]")) {
    messages.set(problem.dataset.problemOf, problem.querySelector("span").textContent);
  }
  for (const slot of editor.querySelectorAll("[data-error-of]")) {
    const name = slot.dataset.errorOf;
    slot.textContent = messages.get(name) ?? "";
    editor.elements.namedItem(name)?.setAttribute("aria-invalid", messages.has(name));
    if (messages.has(name)) reveal(slot);
  }
}

function setSaved(isSaved) {
  if (!saveState) return; // Nothing can be saved here.
  editor.toggleAttribute("data-unsaved", !isSaved);
  saveState.textContent = isSaved ? "Gespeichert" : "Nicht gespeichert";
}

editor.addEventListener("input", (event) => {
  if (event.target.matches(".show-rare")) return;
  changedSinceRequest = true;
  sizing.replaceChildren(); // Its proposals were found for other inputs.
  showWhatApplies();
  setSaved(false);
});

editor.addEventListener("htmx:beforeRequest", () => {
  changedSinceRequest = false;
});

// An answer to an earlier keystroke must not undo a choice that was made since.
document.addEventListener("htmx:oobBeforeSwap", (event) => {
  if (event.detail.target.id === "choices" && changedSinceRequest) event.detail.shouldSwap = false;
});

// A command (rows, products) redraws the form, so nothing may be typed or clicked until it is answered.
function sendCommand(values, focusedAfterwards, sender = commandSender) {
  sizing.replaceChildren();
  controls.inert = changedSinceRequest = true;
  setSaved(false);
  unfolded = [...controls.querySelectorAll(".show-rare:checked")].map((box) => box.id);
  sender.setAttribute("hx-vals", JSON.stringify(values));
  sender.dataset.focus = focusedAfterwards;
  htmx.trigger(sender, "send-command");
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("button");
  const { command, upload: uploadCommand, accept, close } = button?.dataset ?? {};
  if (command) sendCommand({ command }, button.id || command.split(" ")[1]);
  if (close !== undefined) sizing.replaceChildren();
  if (uploadCommand) {
    Object.assign(upload, { accept, value: "" });
    Object.assign(upload.dataset, { sends: uploadCommand, button: button.id });
    upload.click();
  }
});

upload.addEventListener("change", () => {
  if (upload.files.length) sendCommand({ command: upload.dataset.sends }, upload.dataset.button, uploadSender);
});

// Several cells fill the visible columns from the cursor on. On a table's "+" they are appended.
document.addEventListener("paste", (event) => {
  const focused = document.activeElement;
  const table = focused.closest(".control.table")?.querySelector("table");
  const pasted = event.clipboardData.getData("text/plain");
  if (!table || !/[\t\n]/.test(pasted.trimEnd())) return;
  event.preventDefault();
  const cell = focused.closest("td");
  const row = cell ? cell.parentElement.sectionRowIndex : table.tBodies[0].rows.length;
  const columns = [...table.querySelectorAll("[data-column]")]
    .filter((head) => head.offsetParent && head.cellIndex >= (cell?.cellIndex ?? 0))
    .map((head) => head.dataset.column);
  const command = ["paste", table.dataset.table, row, ...columns].join(" ");
  sendCommand({ command, pasted }, focused.id);
});

editor.addEventListener("htmx:afterRequest", (event) => {
  const isCommand = [commandSender, uploadSender].includes(event.target);
  if (event.target === editor || isCommand) {
    const isStored = event.detail.xhr.getResponseHeader("Editor-State") === "saved";
    setSaved(isStored && !changedSinceRequest);
  }
  showWhatApplies();
  markProblems();
  if (isCommand) {
    controls.inert = false;
    for (const id of unfolded) document.getElementById(id).checked = true;
    document.getElementById(event.target.dataset.focus)?.focus();
  }
});

problems.addEventListener("click", (event) => {
  const name = event.target.closest("[data-problem-of]")?.dataset.problemOf;
  if (name) editor.elements.namedItem(name)?.focus();
});

document.addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key === "s" && saveState) {
    event.preventDefault();
    editor.requestSubmit();
  }
});

if (problems.dataset.saved === "no") setSaved(false);
showWhatApplies();
markProblems();
