// Comforts only: the form works without this script.

const form = document.getElementById("input");
const text = document.getElementById("text");
const picker = document.getElementById("file");
const chosen = document.getElementById("chosen");
const textUnused = document.getElementById("text-unused");
const faults = document.getElementById("faults");
const status = document.getElementById("status");
const result = document.getElementById("result");

function showStatus(message) {
  if (result) result.hidden = true;
  status.textContent = message;
  status.hidden = false;
}

/** Takes the result and its downloads away, since they are of other input than the form now holds. */
function inputChanged() {
  if (result) showStatus(status.dataset.stale);
  document.getElementById("language").setAttribute("form", form.id);
  chosen.textContent = [...picker.files].map((file) => file.name).join(", ") || chosen.dataset.none;
  chosen.classList.toggle("filled", picker.files.length > 0);
  textUnused.textContent = textUnused.dataset.fileChosen;
  textUnused.hidden = !(picker.files.length && text.value.trim());
}

function refuseFiles(message) {
  picker.value = "";
  faults.replaceChildren(Object.assign(document.createElement("p"), { className: "faults", textContent: message }));
  inputChanged();
}

function filesChosen() {
  const { maxBytes, maxFiles, tooLarge } = picker.dataset;
  const bytes = [...picker.files].reduce((sum, file) => sum + file.size, 0);
  if (bytes > Number(maxBytes) || picker.files.length > Number(maxFiles)) {
    refuseFiles(tooLarge);
  } else {
    faults.replaceChildren();
    inputChanged();
  }
}

function selectLine(number) {
  const lines = text.value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  // Focusing scrolls to a caret, but not to a selection.
  text.setSelectionRange(start, start);
  text.blur();
  text.focus();
  text.setSelectionRange(start, start + (lines[number - 1] ?? "").length);
}

const carriesFiles = (event) => event.dataTransfer.types.includes("Files");

/** Anywhere else, a browser would leave the page to open the dropped file. */
function acceptDrops(target) {
  target.addEventListener("dragover", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  target.addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  target.addEventListener("drop", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dragging");
    if ([...event.dataTransfer.items].some((item) => item.webkitGetAsEntry()?.isDirectory)) {
      refuseFiles(picker.dataset.folder);
    } else {
      picker.files = event.dataTransfer.files;
      filesChosen();
    }
  });
}

text.addEventListener("input", () => {
  picker.value = "";
  inputChanged();
});
picker.addEventListener("change", filesChosen);

form.addEventListener("submit", () => showStatus(status.dataset.checking));
form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  form.requestSubmit();
});

faults.addEventListener("click", (event) => {
  if (!event.target.dataset.line) return;
  event.preventDefault();
  selectLine(Number(event.target.dataset.line));
});

document.getElementById("picker-face").hidden = false;
picker.classList.add("covering");

acceptDrops(document);
window.addEventListener("pageshow", (event) => {
  const report = result?.querySelector("iframe").contentDocument;
  if (report) acceptDrops(report);
  // The Back button can bring back a page that was left checking, or refill the form.
  if (event.persisted) showStatus(status.dataset.stale);
  if (text.value !== text.defaultValue || picker.files.length) inputChanged();
});
