namespace WeibullGen.Calculator;

/// <summary>All that a link holds. A user's data is never in it.</summary>
public sealed class CalculatorState
{
    public const string Probability = "probability";
    public const string Statistics = "statistics";

    public CalculatorState() => Scale.Follower = Time;

    public NumberField Shape { get; } = new("k", "Shape k", Rule.Positive, 1.5, 10);

    public NumberField Scale { get; } = new("lambda", "Scale λ", Rule.Positive, 1, 10);

    public NumberField Time { get; } = new("x", "Time x", Rule.NotNegative, 1, 20);

    public NumberField Percent { get; } = new("b", "Percent failed", Rule.OpenPercent, 10, 100);

    /// <summary>The calculator's two, and then each analysis.</summary>
    public static string[] Modes { get; } = [Probability, Statistics, .. Workspace.Analyses.Select(each => each.Name)];

    public string Mode { get; set; } = Probability;

    /// <summary>Whether the link asked for the mode's example.</summary>
    public bool WantsExample { get; private set; }

    public PlotKind Chart { get; set; } = PlotKind.Pdf;

    public Weibull Distribution => new(Shape.Value, Scale.Value);

    /// <summary>Whether a field that the mode uses is wrong, so that its results are for earlier values.</summary>
    public bool IsStale => (Mode == Probability ? Fields : Fields[..2]).Any(each => each.Error is not null);

    public string Query =>
        "?"
        + string.Join(
            '&',
            Fields
                .Where(each => each != Percent || each.Value != 10)
                .Select(each => $"{each.Key}={Show.Exact(each.Value)}")
        )
        + (Mode == Probability ? "" : "&mode=" + Mode)
        + (Chart == PlotKind.Pdf ? "" : "&chart=" + Name(Chart));

    private NumberField[] Fields => [Shape, Scale, Time, Percent];

    public static string Name(Enum choice) => choice.ToString().ToLowerInvariant();

    internal static Topic TopicOf(string mode) => Workspace.Named(mode)?.Topic ?? Topic.Calculate;

    public static string LabelOf(string mode) => Workspace.Named(mode)?.Label ?? Labels.Choice(mode);

    public void Open(string query)
    {
        (Mode, WantsExample) = (Probability, false);
        foreach (
            string[] pair in query
                .TrimStart('?')
                .Split('&')
                .Select(pair => pair.Split('=', 2))
                .Where(pair => pair.Length == 2)
        )
        {
            string value = Uri.UnescapeDataString(pair[1]);
            Array.Find(Fields, each => each.Key == pair[0])?.Type(value);
            Mode = pair[0] == "mode" && Modes.Contains(value) ? value : Mode;
            WantsExample |= (pair[0], value) is ("example", "1");
            Chart =
                pair[0] == "chart"
                    ? Enum.GetValues<PlotKind>()
                        .FirstOrDefault(kind => kind != PlotKind.Probability && Name(kind) == value, PlotKind.Pdf)
                    : Chart;
        }
    }

    public void Load(string mode, double shape, double scale, double time)
    {
        Mode = mode;
        Shape.Type(Show.Exact(shape));
        Scale.Type(Show.Exact(scale));
        Time.Type(Show.Exact(time));
    }
}
