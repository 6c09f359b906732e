using static WeibullGen.ReadSettings;
using static WeibullGen.StrengthSettings;

namespace WeibullGen;

/// <summary>The roles in a table of specimens and the stresses at which they broke.</summary>
internal static class StrengthLayout
{
    private static readonly WordList OfStrength = new(
        "strength* uts mor tenacity festigkeit biegefestigkeit zugfestigkeit bruchspannung resistencia resistance resistenza"
    );
    private static readonly WordList OfStress = new("stress* sigma* σ* spannung contrainte tensao tension");
    private static readonly WordList OfForce = new("load force kraft carga charge");

    // These are stresses or in their units too, but are not where a specimen broke.
    private static readonly WordList OfOthers = new("modulus young* stiffness strain rate hardness toughness ln log log10 mean std sd");
    private static readonly WordList OfSize = new("volume vol area size gauge gage veff aeff volumen");
    private static readonly WordList OfFlaw = new("flaw* origin* defect*");

    private static readonly Role Stress = new(StrengthColumn, "strength")
    {
        Clues =
        [
            Clue.Header((column, _) => Names(column, OfStrength)),
            Clue.Header((column, _) => Names(column, OfStress)),
            Clue.Hint((column, _) => Measures(column) && MeasureOf(column).IsOfStrength && !Names(column, OfForce) && column.Header.IndexOf("Pa", StringComparison.OrdinalIgnoreCase) >= 0),
            Clue.Hint((column, _) => Names(column, OfForce) || (Measures(column) && MeasureOf(column).IsOfStrength)),
            Clue.Values("it is the only column of measurements", (column, roles) =>
                HoldsNumbers(column) && (roles.Ignored.Length == 1 || (!column.IsIdentifier && !column.NumbersTheRows && column.Role is null or ColumnRole.Time))
            ),
        ],
        Needs = (column, _) => HoldsNumbers(column),
        OtherCures = roles => roles.Ignored.Count(HoldsNumbers) > 1 ? $"If every column holds strengths of one kind, set {Layout} to list." : "",
        Fitness = column => column.Numbers is { Least: > 0, AreLevels: false } && !column.IsIdentifier ? 1 : 0,
        Refutations = [Implausible.Serial],
        Objections =
        [
            Implausible.Logarithms,
            (column, _) => column.Name.NamesLogarithm() || OfOthers.HasAny(column.Name.Words) ? new("seems to measure something else", Doubt.Probable) : null,
            (column, roles) =>
                column is { IsLong: true, Numbers.AreLevels: true } && !roles.Has(CountColumn)
                    ? new("has few values, like the levels of a fatigue test", Doubt.Probable, "For lives at set stresses, use weibull regress.")
                    : null,
        ],
        IsRival = (column, roles) =>
            Names(column, OfStrength) || Names(column, OfStress)
            || (roles.ClueOf(StrengthColumn).Strength < Strength.Header && Measures(column) && MeasureOf(column).IsOfStrength),
    };

    // A column of sizes changes the model, so it is never guessed.
    private static readonly Role Size = new(SizeColumn, "size")
    {
        Suspicions =
        [
            (column, _) =>
                column.IsNumeric && column.Numbers.Spread > 1.5 && (OfSize.HasAny(column.Name.Words) || (column.Numbers.AreLevels && column.Name.Mentions("length")))
                    && !OfFlaw.HasAny(column.Name.Words)
                    ? new("varies, and larger specimens are weaker, but all are fitted as one size", Doubt.Probable)
                    : null,
        ],
    };

    private static readonly Role FlawKind = new(FlawColumn, "kind of flaw")
    {
        Clues =
        [
            Clue.Header((column, _) => !column.IsNumeric && (column.Role == ColumnRole.Mode || OfFlaw.HasAny(column.Name.Words))),
            Clue.Values("it holds the kind of flaw that you gave", (column, roles) =>
                roles.Options.Flaw is { } kind && column.Kinds.Any(cell => NameKey.AreSame(cell, kind))
            ),
        ],
    };

    private static readonly Role Broke = StatusRole.Role with
    {
        Clues = [.. StatusRole.Role.Clues, Clue.Hint((column, _) => column.Name.Key is "broke" or "fractured" or "ruptured")],
    };

    // Numbers beside strengths are dimensions and loads far more often than counts.
    private static readonly Role Count = CountRole.Role with
    {
        Suspicions = [(column, _) => column.Name.SuggestsCount() && column is { IsNumeric: true, NumbersTheRows: false, Numbers.AreWhole: true } ? new("may count specimens") : null],
    };

    public static TableLayout Table { get; } = new("strengths", [FlawKind, Broke, Count, Size, Stress]);

    public static bool IsNamed(string header) => ColumnName.Of(header).Words is var words && (OfStrength.HasAny(words) || OfStress.HasAny(words));

    public static Measure MeasureOf(ColumnEvidence column) => Measure.In(column.HeaderWithUnit);

    private static bool HoldsNumbers(ColumnEvidence column) => column.IsNumeric || column.HoldsQuantities;

    private static bool Measures(ColumnEvidence column) => HoldsNumbers(column) && !OfOthers.HasAny(column.Name.Words);

    private static bool Names(ColumnEvidence column, WordList words) => Measures(column) && words.HasAny(column.Name.Words);
}
