// Holds the bytes of the user's files, by id. They never pass through the page's own runtime, which would stall it.
const held = new Map();
let lastInUse = [];

export const isExample = id => id.startsWith("data/");

export function hold(blob, id = crypto.getRandomValues(new Uint32Array(3)).join("-")) {
  held.set(id, blob);
  return id;
}

// Many hosts serve no file of an unknown type, so a system is published as text.
async function fetchExample(id) {
  const response = await fetch(id.replace(/\.system$/, "$&.txt"));
  if (!response.ok) throw new Error(`The example ${id} could not be loaded.`);
  return response.blob();
}

export async function fileOf(id) {
  if (!held.has(id) && isExample(id)) hold(await fetchExample(id), id);
  return held.get(id);
}

// A file that the page has never listed may be on its way there, and stays.
export function releaseAllBut(inUse) {
  for (const id of lastInUse.filter(each => !inUse.includes(each))) held.delete(id);
  lastInUse = inUse;
}

// A copy stays the same if the file changes on disk, or its stored record goes.
export const copyOf = async blob => new Blob([await blob.arrayBuffer()]);
