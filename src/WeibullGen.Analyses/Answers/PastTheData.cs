namespace WeibullGen.Analyses;

/// <summary>Says when an answer is for an age that no unit has reached.</summary>
internal static class PastTheData
{
    public static Block[] Note(FittedLife life, double age) =>
        life.LastAge is { } last && age > last
            ?
            [
                new Prose(
                    $"The data ends at age {Show.Grouped(last)}, and these answers run to age {Show.Grouped(age)}. "
                        + "Past the data they rest on the model alone, which a new way to fail would make wrong.",
                    Tone.Note
                ),
            ]
            : [];
}
