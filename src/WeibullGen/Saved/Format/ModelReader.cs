namespace WeibullGen;

/// <summary>Reads a saved model, checking every field that it knows and ignoring the rest.</summary>
internal static class ModelReader
{
    // The largest regression takes about 4 million characters.
    private const int MaxLength = 16_000_000;

    private const int MaxDraws = 16 * WeightedPoints.Count;

    public static Outcome<SavedModel> Read(TextReader reader) => ReadException.Catch(() => Parse(WholeText(reader)));

    /// <summary>Whether a text is meant as a saved model, though it may be damaged.</summary>
    public static bool Suits(string text) =>
        text.AsSpan().TrimStart().TrimStart('\uFEFF') is ['{', ..] && text.Contains(ModelWriter.Format);

    /// <summary>Whether a text starts as a JSON object does. It uses up the start of the reader.</summary>
    public static bool StartsAsModel(TextReader text)
    {
        char[] start = new char[64];
        ReadOnlySpan<char> read = start.AsSpan(0, text.ReadBlock(start, 0, start.Length));
        return read.TrimStart('\uFEFF').TrimStart() is ['{', .. var rest] && rest.TrimStart() is [] or ['"', ..];
    }

    private static string WholeText(TextReader reader) =>
        BoundedReading.WholeText(reader, MaxLength, () =>
            NotAModel(DataErrorKind.TooLarge, "It is past the limit of 16 MB.")
        );

    private static ReadException NotAModel(DataErrorKind kind, string reason) =>
        new(kind, $"This is not a saved model. {reason} Give a file that was saved from a fit.");

    private static SavedModel Parse(string text)
    {
        if (text.AsSpan().TrimStart() is not ['{', ..])
            throw NotAModel(DataErrorKind.BadLayout, "It does not start as a JSON object.");
        var root = new JsonField(JsonParser.Parse(text), "");
        CheckFormat(root);
        return Model(root);
    }

    private static void CheckFormat(JsonField root)
    {
        if (root.Find("format") is not { Value: ModelWriter.Format })
            throw NotAModel(DataErrorKind.BadLayout, $"Its \"format\" is not \"{ModelWriter.Format}\".");
        long version = root["formatVersion"].Count;
        if (version < 1)
            throw root["formatVersion"].Refuse("must be 1 or more");
        if (version > ModelWriter.Version)
        {
            throw new ReadException(
                DataErrorKind.BadLayout,
                $"The model was saved in format version {Show.Count(version)}, "
                    + $"and this release reads up to version {ModelWriter.Version}. Upgrade WeibullGen."
            );
        }
    }

    private static SavedModel Model(JsonField root)
    {
        SavedEstimates estimates = EstimatesReader.Read(root);
        FitMethod method = root["method"].Choice<FitMethod>(FitSettings.Method.Spell);
        bool isLikelihood = method == FitMethod.MaximumLikelihood;
        if (!isLikelihood && (!estimates.Entry.HasOtherEstimators || estimates.Covariates is not null))
            throw root["method"].Refuse("does not go with this model");

        JsonField replacement = root["replacement"];
        var wearOut = new WearOutCheck(
            replacement.Find("shape")?.Number(Rule.Positive),
            replacement.Find("shapeLower")?.Number(Rule.NotNegative)
        );
        return new(
            estimates,
            method,
            Data(root["data"]),
            method == FitMethod.Posterior ? wearOut.OfPosterior() : wearOut
        )
        {
            Unit = root.Find("unit")?.Text,
            Confidence = method == FitMethod.Weibayes ? root["confidence"].Number(Rule.OpenProbability) : null,
            Warnings = root["warnings"]
                .Items.Select(each => new SavedWarning(each["code"].Text, each["message"].Text))
                .ToValueList(),
            Uncertainty =
                isLikelihood || method == FitMethod.Posterior ? Uncertainty(root["uncertainty"], estimates) : null,
            Prior = method == FitMethod.Posterior ? Prior(root["shapePrior"]) : null,
            LogLikelihood = root.Find("logLikelihood")?.Number(Rule.Finite),
            DeferredCalibration = new(root.Find("calibration") is { } calibration ? Calibration(calibration) : null),
            ConstantRate = replacement.Find("constantRate")?.Numbers(Math.Max(1, estimates.Coefficients.Length)),
        };
    }

    private static ShapePrior Prior(JsonField range)
    {
        IReadOnlyList<double> ends = range.Numbers(2);
        return ShapePrior.Problem(ends[0], ends[1]) is { } problem
            ? throw range.Refuse(problem)
            : new(ends[0], ends[1]);
    }

    private static DataSummary Data(JsonField data)
    {
        long? units = data.Find("units")?.Count;
        long? failures = units is null ? null : data["failures"].Count;
        if (failures > units)
            throw data["failures"].Refuse("is more than the units");
        (double first, double last) = (
            data["firstAge"].Number(Rule.NotNegative),
            data["lastAge"].Number(Rule.NotNegative)
        );
        if (first > last)
            throw data["firstAge"].Refuse("is above the last age");
        return new(units, failures, first, last, data["sha256"].Text);
    }

    private static Uncertainty Uncertainty(JsonField uncertainty, SavedEstimates estimates)
    {
        int size = estimates.Values.Count;
        int estimated = size - (estimates.Covariates?.Count(each => each.IsHeld) ?? 0);
        const double Rounding = 1e-6;
        (JsonField[] axes, JsonField[] rows) = (uncertainty["axes"].Items, uncertainty["draws"].Items);

        // A fixed shape has no axis.
        if (axes.Length > 0 && axes.Length != estimated && axes.Length != estimated - 1)
            throw uncertainty["axes"].Refuse("must have a row for each value that was estimated");
        if (rows.Length > MaxDraws)
            throw uncertainty["draws"].Refuse($"has more than the limit of {Show.Count(MaxDraws)} rows");
        IReadOnlyList<Draw> draws = rows.Select(row => row.Numbers(1 + size))
            .Select(row => new Draw(row[0], row.Skip(1).ToValueList()))
            .ToValueList();
        if (draws.Any(draw => draw.Weight <= 0) || Math.Abs(draws.Sum(draw => draw.Weight) - 1) > Rounding)
            throw uncertainty["draws"].Refuse("must have weights above 0 that add up to 1");
        return new(axes.Select(axis => axis.Numbers(size)).ToValueList(), draws);
    }

    private static SavedCalibration Calibration(JsonField calibration)
    {
        static Widening Pair(JsonField pair) =>
            pair.Numbers(2) is [>= 1 and var lower, >= 1 and var upper]
                ? new(lower, upper)
                : throw pair.Refuse("must hold factors of 1 or more");
        ValueList<SavedBand> bands = calibration["bands"].Items.Select(Band).ToValueList();
        if (!Rises(bands.Select(band => band.Confidence).Prepend(0.5)))
            throw calibration["bands"].Refuse("must rise in confidence, from above 0.5");
        return new(Pair(calibration["life"]), Pair(calibration["lifeBeyond"]), Pair(calibration["shape"]), bands);
    }

    private static SavedBand Band(JsonField band)
    {
        JsonField hazards = band["logHazards"];
        IReadOnlyList<double> nodes = hazards.Numbers(hazards.Items.Length);
        if (nodes.Count == 0 || !Rises(nodes))
            throw hazards.Refuse("must rise");
        return new(
            band["confidence"].Number(Rule.OpenProbability),
            nodes,
            band["ages"].Numbers(nodes.Count, Rule.NotNegative)
        );
    }

    private static bool Rises(IEnumerable<double> values) =>
        values.Zip(values.Skip(1), (before, after) => before < after).All(rises => rises);
}
