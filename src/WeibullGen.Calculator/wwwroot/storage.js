// Keeps the page's state and files in this browser. Each tab has its own record, so that two tabs do not overwrite
// each other, and a new tab starts from the latest.
import { copyOf, fileOf, hold, isExample } from "./files.js";

const mostRecords = 4;
const stores = ["states", "files"];
let database, tab, storedFiles;
let writing = Promise.resolve();

const done = request => new Promise((resolve, reject) => {
  request.onsuccess = request.oncomplete = () => resolve(request.result);
  request.onerror = request.onabort = () => reject(request.error);
});

function warnUnlessKept(isKept) {
  document.getElementById("unkept").hidden = isKept;
}

async function change(work) {
  const transaction = database.transaction(stores, "readwrite");
  work(...stores.map(name => transaction.objectStore(name)));
  await done(transaction);
}

const inTurn = work => writing = writing.then(work).then(() => warnUnlessKept(true), () => warnUnlessKept(false));

export async function restore() {
  try {
    tab = sessionStorage.weibullTab ??= crypto.getRandomValues(new Uint32Array(2)).join("-");
    const opening = indexedDB.open(`weibull ${location.pathname.replace(/index\.html$/, "")}`);
    opening.onupgradeneeded = () => stores.forEach(name => opening.result.createObjectStore(name));
    database = await done(opening);

    const read = name => database.transaction(name).objectStore(name);
    const records = (await done(read("states").getAll())).sort((a, b) => b.when - a.when);
    const chosen = records.find(record => record.tab === tab) ?? records[0];
    if (!chosen) return null;
    for (const [id, blob] of await done(read("files").get(chosen.tab))) hold(await copyOf(blob), id);
    const oldest = records.filter(record => record.tab !== tab).slice(mostRecords - 1);
    await change((states, files) => oldest.forEach(record => [states, files].forEach(each => each.delete(record.tab))));
    return chosen.state;
  } catch {
    warnUnlessKept(false);
    return null;
  }
}

// The files are written only when they change. One that is too large to use is kept as an empty one.
export function store(state, ids, largest) {
  const own = ids.filter(id => !isExample(id));
  const blobs = Promise.all(own.map(fileOf));
  inTurn(async () => {
    const entries = (await blobs).map((blob, i) => [own[i], blob.size > largest ? new Blob() : blob]);
    await change((states, files) => {
      states.put({ tab, state, when: Date.now() }, tab);

      // Another tab may have cleared them.
      files.count(tab).onsuccess = ({ target }) => {
        if (target.result === 0 || storedFiles !== own.join()) files.put(entries, tab);
      };
    });
    storedFiles = own.join();
  });
}

export function forget() {
  inTurn(() => change((...all) => all.forEach(each => each.clear())));
}
