// Puts one question at a time to worker.js, and shows its progress.
import { fileOf, hold } from "./files.js";

// Work that an edit has overtaken may finish within this time, since a new worker takes about as long to start.
const patience = 2000;

let worker, task;
let sent = [];

function showProgress() {
  const [bar, label] = ["progress", "stage"].map(id => document.getElementById(id));
  if (!task || !bar) return;
  const seconds = Math.floor((performance.now() - task.since) / 1000);
  label.textContent = task.stage + (seconds > 0 ? `, ${seconds} s` : "");
  if (Number.isFinite(task.share)) bar.value = task.share;
  else bar.removeAttribute("value");
}

function finish() {
  const finished = task;
  task = undefined;
  clearInterval(finished?.clock);
  return finished;
}

function dropWorker() {
  worker?.terminate();
  [worker, sent] = [undefined, []];
}

function fail(message) {
  dropWorker();
  finish()?.reject(new Error(message));
}

function hear({ data }) {
  if (!task) return;
  if ("answer" in data) finish().resolve(data.answer);
  else if (data.fault) fail(data.fault);
  else if (data.begun) Object.assign(task, { begun: performance.now(), stage: "Working" });
  else Object.assign(task, data);
}

function tick() {
  if (task.isOvertaken && performance.now() - task.begun > patience) stop();
  showProgress();
}

// The worker keeps the files of its last job, and no others.
function put(query, ids, needsWorkbooks) {
  return new Promise((resolve, reject) => {
    if (!worker) {
      worker = new Worker("worker.js", { type: "module" });
      worker.onmessage = hear;
      worker.onerror = () => fail("Its worker could not be loaded.");
    }
    task = { resolve, reject, stage: "Starting", since: performance.now(), clock: setInterval(tick, 100) };
    const [asked, unsent] = [task, ids.filter(id => !sent.includes(id))];
    sent = ids;
    Promise.all(unsent.map(async id => [id, await fileOf(id)])).then(
      files => task === asked && worker.postMessage({ files, query, needsWorkbooks }),
      fault => task === asked && fail(fault.message));
  });
}

export function stop() {
  if (!task) return;
  dropWorker();
  finish().resolve(null);
}

export function stopIfSlow() {
  if (task) task.isOvertaken = true;
}

// Gives null if the work is stopped.
export async function ask(query) {
  const { Question, Job, FileName } = JSON.parse(query);
  const reply = await put(query, Object.values(Job.Files).map(file => file.Id), Question === "Workbook");
  if (reply === null || !FileName) return reply;
  const file = new Blob([reply]);
  return JSON.stringify({ Id: hold(file), Name: FileName, Size: file.size, IsMadeHere: true });
}
