// What the page's own runtime calls, and the events that it is told of.
import { ask, stop, stopIfSlow } from "./engine.js";
import { copyOf, fileOf, hold, releaseAllBut } from "./files.js";
import { forget, restore, store } from "./storage.js";
import { finishTyping, show, watch } from "./textbox.js";

// It takes many files, and holds each under its own name.
const partSlots = "part:";

let page, largest, marked;

// One that is too large is refused by its size alone, and so is not read.
async function open(slot, chosen) {
  const file = chosen.size > largest ? chosen : await copyOf(chosen);
  const isModel = /^\s*\{\s*"/.test(await file.slice(0, 64).text());
  page.invokeMethod("Opened", slot === partSlots ? slot + chosen.name : slot, hold(file), chosen.name, file.size, isModel);
}

// Several files cannot all be meant for a slot that takes one, so the page finds each its place.
async function openAll(slot, chosen) {
  finishTyping();
  for (const file of chosen) await open(chosen.length > 1 && slot !== partSlots ? null : slot, file);
}

function slotAt(element) {
  if (element.id === "data") return "data";
  return element.closest?.(".slot")?.querySelector("input").dataset.slot ?? null;
}

function letEscapeCancelCorrections() {
  let before;
  document.addEventListener("focusin", ({ target }) => before = target.value);
  document.addEventListener("keydown", ({ key, target }) => {
    if (key === "Escape" && target.matches("#table input")) target.value = before;
  });
}

function listen() {
  watch((...typed) => page.invokeMethod("Typed", ...typed));
  document.addEventListener("change", async ({ target }) => {
    if (!target.dataset.slot || !target.files.length) return;
    await openAll(target.dataset.slot, [...target.files]);
    target.value = "";
  });
  document.addEventListener("dragover", event => event.dataTransfer.types.includes("Files") && event.preventDefault());
  document.addEventListener("drop", event => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    openAll(slotAt(event.target), [...event.dataTransfer.files]);
  });
  document.addEventListener("click", ({ target }) => {
    const step = target.closest("[data-analysis]")?.dataset;
    if (step) page.invokeMethod("Follow", step.analysis, step.setting, step.text);
  });
  letEscapeCancelCorrections();
  addEventListener("popstate", () => {
    finishTyping();
    page.invokeMethod("Visit", location.search);
  });
}

window.workspace = {
  ask, stop, stopIfSlow, restore, forget,

  connect: (component, largestBytes) => {
    [page, largest] = [component, largestBytes];
    listen();
  },

  store: (state, keptIds, usedIds) => {
    store(state, keptIds, largest);
    releaseAllBut(usedIds);
  },

  save: async (id, name) => weibull.download(name, "application/octet-stream", await fileOf(id)),

  // The text box gets the data's text, and a newly marked cell is brought into the table's view.
  afterDrawing: id => {
    show(id);
    const cell = document.querySelector("td.bad") ?? document.querySelector("th.bad");
    if (cell && cell !== marked) document.getElementById("table").scrollTo(cell.offsetLeft - 100, cell.offsetTop - 100);
    marked = cell;
  },
};
