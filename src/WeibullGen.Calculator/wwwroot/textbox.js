// Keeps the text box and the open data the same, and tells an edit of that data from other data.
import { fileOf, hold } from "./files.js";

// Longer text is held as a file, since a browser lays out a large text box slowly.
const longestEditable = 100_000;

let box, shownId, typing, announce;
let shownText = "";

// The text before a run of edits, so that small steps cannot change it all unnoticed. Added rows join it.
let original = "";

const linesOf = text => text.split("\n").map(line => line.trim()).filter(Boolean);

// Whether the header stands, and whether most of the rows do. A first line of numbers is no header, so digits are not
// compared.
function whatStands(before, after, hasHeader) {
  const [old, now] = [before, after].map(linesOf);
  if (old.length === 0 || now.length === 0) return [false, false];
  if (old.length === 1 && (now[0].startsWith(old[0]) || old[0].startsWith(now[0]))) return [true, true];
  const words = line => line.replace(/[\d.]/g, "");
  const kept = new Set(now);
  const rows = hasHeader ? old.slice(1) : old;
  const gone = rows.filter(line => !kept.has(line)).length;
  return [!hasHeader || words(old[0]) === words(now[0]), gone <= Math.max(old.length > 1 ? 1 : 0, rows.length / 2)];
}

async function editableText(id) {
  try {
    const file = await fileOf(id);
    if (file.size > longestEditable) return "";
    const decoded = new TextDecoder("utf-8", { fatal: true }).decode(await file.arrayBuffer());
    return decoded.includes("\0") ? "" : decoded;
  } catch {
    return "";
  }
}

function send(text, [hasSameHeader, hasSameRows]) {
  const file = new Blob(text.trim() ? [text] : []);
  const id = hold(file);
  [shownId, shownText] = [file.size > 0 ? id : null, box.value];
  announce(id, file.size, hasSameHeader, hasSameRows);
}

// Whatever the user does next must find the typing already in.
export function finishTyping() {
  if (!typing) return;
  typing = clearTimeout(typing);
  const [step, run] = [shownText, original].map(text => whatStands(text, box.value, box.dataset.hasHeader === "true"));
  const stands = [step[0], step[1] && run[1]];
  const kept = new Set(linesOf(box.value));
  if (stands.includes(false) || box.value.startsWith(original) || linesOf(original).every(line => kept.has(line))) {
    original = box.value;
  }
  send(box.value, stands);
}

export async function show(id) {
  const present = document.getElementById("data");
  if (!present || (present === box && id === shownId)) return;
  typing = clearTimeout(typing);
  [box, shownId, shownText, original] = [present, id, "", ""];
  box.value = "";
  const text = id ? await editableText(id) : "";
  if (shownId !== id || typing) return;
  box.value = text;
  original = shownText = box.value;
}

export function watch(onTyped) {
  announce = onTyped;
  document.addEventListener("input", ({ target }) => {
    if (target !== box) return;
    clearTimeout(typing);
    typing = setTimeout(finishTyping, 250);
  });
  for (const event of ["click", "change"]) document.addEventListener(event, finishTyping, { capture: true });
  document.addEventListener("paste", event => {
    const pasted = event.target === box ? event.clipboardData.getData("text") : "";
    if (pasted.length <= longestEditable) return;
    event.preventDefault();
    typing = clearTimeout(typing);
    box.value = "";
    send(pasted, [false, false]);
  });
}
