namespace WeibullGen.Calculator;

/// <summary>The places that hold files. A setting that names a further file has a slot of its own name.</summary>
internal static class Slots
{
    public const string Data = "data";
    public const string Model = "model";

    /// <summary>It takes many files, each of which is held under this and its own name.</summary>
    public const string Parts = "part:";

    public static string OfPart(string name) => Parts + name;

    public static string Label(string slot) =>
        slot switch
        {
            Data => "Data",
            Model => "Saved model",
            _ => IsPart(slot) ? "Part" : Labels.Of(slot),
        };

    public static bool IsPart(string slot) => slot.StartsWith(Parts, StringComparison.Ordinal);
}
