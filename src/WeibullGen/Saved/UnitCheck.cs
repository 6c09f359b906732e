namespace WeibullGen;

/// <summary>Keeps a model's unit of time from being mixed with a file's.</summary>
internal static class UnitCheck
{
    /// <summary>Refuses units that differ, and says what is assumed where only one of the two is known.</summary>
    public static Note[] Of(SavedModel model, string? ofFile) => Of(model.Unit, ofFile);

    public static Note[] Of(string? ofModel, string? ofFile)
    {
        if (ofModel is null)
        {
            return ofFile is null
                ? []
                : [new($"The model names no unit, so it is taken to be in the file's {ofFile}.")];
        }
        if (ofFile is null)
            return [new($"The file names no unit, so its ages are taken to be in {Show.Plain(ofModel)}.")];
        if (UnitConversion.Name(ofModel) == UnitConversion.Name(ofFile))
            return [];

        // Days on the calendar are not hours of running, so only the user can say that a conversion holds.
        string cure = UnitConversion.Factor(ofFile, ofModel) is { } factor
            ? $"If each of those is {Show.Number(factor)} of the model's, "
                + $"convert the model with {ReadSettings.Unit} {ofFile}; "
                + $"every time that you give or get is then in {ofFile}. Otherwise give the ages in the model's unit."
            : "Give the ages in the model's unit.";
        throw new ReadException(
            DataErrorKind.BadLayout,
            $"The model is in {Show.Quote(ofModel)}, but the file's ages are in {ofFile}. {cure}"
        );
    }
}
