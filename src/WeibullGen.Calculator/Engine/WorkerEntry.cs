using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Loader;
using System.Runtime.Versioning;

namespace WeibullGen.Calculator;

/// <summary>
/// What worker.js calls. The analyses run in a second copy of the runtime, so that typing never waits for them and they
/// can be stopped at any point.
/// </summary>
[SupportedOSPlatform("browser")]
public static partial class WorkerEntry
{
    private static readonly Engine Engine = new(Report);

    /// <summary>Returns whether the file is a workbook or XML, whose reader must then be loaded.</summary>
    [JSExport]
    public static bool Open(string id, byte[] bytes) => Engine.Open(id, bytes).IsMarkup;

    /// <summary>Loads an assembly that the first download left out.</summary>
    [JSExport]
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "It was trimmed along with the rest.")]
    public static void Load(byte[] assembly) => AssemblyLoadContext.Default.LoadFromStream(new MemoryStream(assembly));

    [JSExport]
    public static string Ask(string query) => Engine.Ask(query);

    [JSImport("report", "worker")]
    private static partial void Report(string stage, double share);
}
