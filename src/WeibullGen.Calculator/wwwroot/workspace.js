// Holds the user's files and the worker. Their bytes never pass through the page's own runtime, which would stall it.
(() => {
  // Longer text is held as a file, since a browser lays out a large text box slowly.
  const longestEditable = 100_000;

  // Work that an edit has overtaken may finish within this time, since a new worker takes about as long to start.
  const patience = 2000;

  const partSlots = "part:";

  const files = new Map();
  const unsent = new Set();
  let page, worker, task, typing, box, marked, largest;
  let text = "";

  const byId = id => document.getElementById(id);

  function setText(value) {
    clearTimeout(typing);
    text = value;
    if (box) box.value = value;
  }

  function hold(slot, file) {
    files.set(slot, file);
    unsent.add(slot);
  }

  function announce(slot, file, isEdit) {
    hold(slot, file);
    page.invokeMethod("Opened", slot, file.name, file.size, isEdit);
  }

  async function editableText(file) {
    if (file.size > longestEditable) return "";
    try {
      const decoded = new TextDecoder("utf-8", { fatal: true }).decode(await file.arrayBuffer());
      return decoded.includes("\0") ? "" : decoded;
    } catch {
      return "";
    }
  }

  async function open(slot, chosen) {
    // A copy stays the same if the file changes on disk. One that is too large is refused by its size alone.
    const file = chosen.size > largest ? chosen : new File([await chosen.arrayBuffer()], chosen.name);
    if (slot === "data" && /^\s*\{\s*"/.test(await file.slice(0, 64).text())) slot = "model";
    if (slot === "data") setText(await editableText(file));
    announce(slot, file, false);
  }

  // The slot for a system's parts takes many files, and holds each under its own name.
  async function openAll(slot, chosen) {
    for (const file of slot === partSlots ? [...chosen] : [chosen[0]])
      await open(slot === partSlots ? slot + file.name : slot, file);
  }

  function showProgress() {
    const [bar, label] = [byId("progress"), byId("stage")];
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
    worker = undefined;
    files.forEach((_, slot) => unsent.add(slot));
  }

  function fail(message) {
    dropWorker();
    finish()?.reject(new Error(message));
  }

  function stop() {
    if (!task) return;
    dropWorker();
    finish().resolve(null);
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

  document.addEventListener("input", ({ target }) => {
    if (target.id !== "data") return;
    text = target.value;
    clearTimeout(typing);
    const kept = target.dataset.name ? /.*\.(system|xml|txt)$/i : /.*\.(csv|tsv|txt)$/i;
    const name = files.get("data")?.name.match(kept)?.[0] ?? target.dataset.name ?? "data.csv";
    typing = setTimeout(() => announce("data", new File(text.trim() ? [text] : [], name), true), 250);
  });

  document.addEventListener("paste", event => {
    const pasted = event.target.id === "data" ? event.clipboardData.getData("text") : "";
    if (pasted.length <= longestEditable) return;
    event.preventDefault();
    open("data", new File([pasted], event.target.dataset.name ?? "data.csv"));
  });

  document.addEventListener("change", async ({ target }) => {
    if (!target.dataset.slot || !target.files.length) return;
    await openAll(target.dataset.slot, target.files);
    target.value = "";
  });

  document.addEventListener("dragover", event => event.dataTransfer.types.includes("Files") && event.preventDefault());
  document.addEventListener("drop", event => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    openAll(event.target.closest?.(".slot")?.querySelector("input").dataset.slot ?? "data", event.dataTransfer.files);
  });

  window.workspace = {
    stop,

    connect: (component, largestBytes) => { [page, largest] = [component, largestBytes]; },

    holdText: (slot, name, content) => hold(slot, new File([content], name)),

    // It is held as a promise, which a question waits for.
    holdExample: (slot, name) => {
      const file = fetch(`data/${name.replace(/\.system$/, "$&.txt")}`).then(async response => {
        if (!response.ok) throw new Error(`The example ${name} could not be loaded.`);
        const content = await response.text();
        if (slot === "data" && files.get(slot) === file) setText(content);
        return new File([content], name);
      });
      hold(slot, Object.assign(file, { name }));
    },

    stopIfSlow: () => { if (task) task.isOvertaken = true; },

    // Gives null if the work is stopped.
    ask: (question, job) => new Promise((resolve, reject) => {
      if (!worker) {
        worker = new Worker("worker.js", { type: "module" });
        worker.onmessage = hear;
        worker.onerror = () => fail("Its worker could not be loaded.");
      }
      task = { resolve, reject, stage: "Starting", since: performance.now(), clock: setInterval(tick, 100) };
      const [asked, slots] = [task, [...unsent]];
      unsent.clear();
      Promise.all(slots.map(async slot => [slot, await files.get(slot)])).then(
        all => {
          const changed = all.filter(([, file]) => file.size <= largest);
          if (task === asked) worker.postMessage({ files: changed, question, job, width: weibull.width() });
        },
        fault => task === asked && fail(fault.message));
    }),

    // A new text box gets the text back, and a newly marked cell is brought into the table's view.
    afterDrawing: () => {
      if (box !== byId("data") && (box = byId("data"))) box.value = text;
      const cell = document.querySelector("td.bad") ?? document.querySelector("th.bad");
      if (cell && cell !== marked) byId("table").scrollTo(cell.offsetLeft - 100, cell.offsetTop - 100);
      marked = cell;
    },
  };
})();
