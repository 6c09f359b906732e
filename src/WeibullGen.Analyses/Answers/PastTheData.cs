namespace WeibullGen.Analyses;

/// <summary>Says when an answer is for an age that no unit has reached.</summary>
internal static class PastTheData
{
    private const string Caution =
        "Past the data they rest on the model alone, which a new way to fail would make wrong.";

    /// <summary>For questions about survival to some ages, and about B-lives.</summary>
    public static Block[] Note(FittedLife life, IEnumerable<double> times, IEnumerable<double> percents)
    {
        IEnumerable<double> lives = life.AsBound is null ? percents.Select(life.Distribution.BLife) : [];
        double oldest = lives.Where(double.IsFinite).DefaultIfEmpty().Max();
        double asked = times.DefaultIfEmpty().Max();
        return oldest > asked ? Note(life, oldest, Show.Rounded(oldest)) : Note(life, asked);
    }

    public static Block OfGroups(int count) =>
        new Prose($"For {Show.Count(count, "group")}, answers run past the oldest unit. {Caution}", Tone.Note);

    public static Block[] Note(FittedLife life, double age) => Note(life, age, Show.Grouped(age));

    private static Block[] Note(FittedLife life, double age, string inWords) =>
        life.LastAge is { } last && age > last
            ?
            [
                new Prose(
                    $"The data ends at age {Show.Grouped(last)}, and these answers run to age {inWords}. " + Caution,
                    Tone.Note
                ),
            ]
            : [];
}
