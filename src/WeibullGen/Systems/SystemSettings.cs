namespace WeibullGen.Systems;

/// <summary>The options of a system's file.</summary>
internal static class SystemSettings
{
    public static readonly TextSetting Block = new(
        nameof(Block),
        "NAME",
        "Answer for this block or gate, in place of the whole system."
    );
}
