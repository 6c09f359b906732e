// Runs the analyses in a second copy of the runtime. engine.js sends one question at a time.
import { dotnet } from "./_framework/dotnet.js";

// The page's copies of our assemblies lack the analyses: see PageAssemblies.targets. An unpublished build has one set.
function useWorkerAssemblies({ resources }) {
  for (const [path, hash] of Object.entries(resources.extensions?.worker ?? {})) {
    const name = path.replace("_framework/", "");
    const withoutFingerprint = name.replace(/^worker\/(.*)\.\w+\.wasm$/, "$1.wasm");
    Object.assign(resources.assembly.find(each => each.virtualPath === withoutFingerprint), { name, hash });
  }
}

const started = (async () => {
  const runtime = await dotnet.withOnConfigLoaded(useWorkerAssemblies).create();
  runtime.setModuleImports("worker", { report: (stage, share) => postMessage({ stage, share }) });
  const { mainAssemblyName, resources } = runtime.getConfig();
  const entry = (await runtime.getAssemblyExports(mainAssemblyName)).WeibullGen.Calculator.WorkerEntry;
  const isForAnalyses = assembly => assembly.virtualPath.includes("Tasks.Parallel");
  const loaded = new Set();
  async function load(assembly) {
    if (loaded.has(assembly)) return;
    const response = await fetch(new URL(`_framework/${assembly.name}`, import.meta.url), { integrity: assembly.hash });
    if (!response.ok) throw new Error(`${assembly.name} could not be fetched.`);
    entry.Load(new Uint8Array(await response.arrayBuffer()));
    loaded.add(assembly);
  }
  const loadAll = wanted => Promise.all(resources.lazyAssembly.filter(wanted).map(load));
  await loadAll(isForAnalyses);
  return { entry, loadWorkbooks: () => loadAll(assembly => !isForAnalyses(assembly)) };
})();

// Not onmessage: the runtime takes a worker that has one for a thread of its own, and waits for ever.
addEventListener("message", async ({ data: { files, query, needsWorkbooks } }) => {
  try {
    const { entry, loadWorkbooks } = await started;
    for (const [id, file] of files) {
      const isMarkup = entry.Open(id, new Uint8Array(await file.arrayBuffer()));
      if (isMarkup) await loadWorkbooks();
    }
    if (needsWorkbooks) await loadWorkbooks();
    postMessage({ begun: true });
    postMessage({ answer: entry.Ask(query) });
  } catch (fault) {
    postMessage({ fault: String(fault?.message ?? fault) });
  }
});
