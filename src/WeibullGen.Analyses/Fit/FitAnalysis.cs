namespace WeibullGen.Analyses;

internal sealed class FitAnalysis() : Analysis("fit", "Fit a model to a file, with bounds, warnings and plots.")
{
    private static readonly NumberSetting At = SharedSettings.At(Rule.NotNegative, "Give survival at this time.");
    private static readonly NumberSetting BLife = SharedSettings.BLife(10);
    private static readonly SwitchSetting Iterations = new(
        nameof(Iterations),
        "Show the iterations of an anchored fit."
    );
    public static readonly TextSetting Baseline = new(
        nameof(Baseline),
        "LEVEL",
        "The group to which the others are compared."
    );
    private static readonly SwitchSetting Declaration = SharedSettings.Declaration;
    private static readonly ChoiceSetting<FitPlot> PlotKind = new(
        nameof(PlotKind),
        $"What {SharedSettings.Plot} shows.",
        Enums.All<FitPlot>(),
        FitPlot.Probability
    );

    public static Example TableExample { get; } = new("new-businesses.csv");

    public override string Label => "Fit your data";

    public override string ReportTitle => "Life-data analysis";

    public override Topic Topic => Topic.Life;

    public override Example PageExample => new("generator-fans.csv");

    public override string[] Examples =>
        [
            "fans.csv --at 1000 --plot fans.svg --report fans.html",
            "fans.csv --bounds likelihood --confidence 0.9 --json",
            "prototypes.csv --shape-prior 1.5..4 --at 3000",
            "plant.xlsx --by site --method rrx",
            "lives.csv --by component --table lives.xlsx",
            "designs.csv --by design --plot designs.svg --plot-kind contour",
        ];

    public override FileNeed File => new("Lives or a survival table.", IsRequired: true);

    public override Setting[] Settings =>
        [
            .. FitSettings.All,
            .. BoundSettings.Table.All,
            At,
            BLife,
            ReadSettings.By,
            Baseline,
            Iterations,
            Declaration,
            SharedSettings.Json,
            SharedSettings.Plot,
            PlotKind,
            .. SharedSettings.Reporting,
            SharedSettings.Save,
            SharedSettings.Table,
            SharedSettings.Unit,
            .. SharedSettings.Reading,
        ];

    public override FileKind? Suits => FileKind.Lives;

    public override Result Run(Request request)
    {
        (SettingValues given, IDataSource file) = (request.Given, request.File!);
        var estimator = FitRequest.From(given, FitOptions.Default);
        RefuseIdleSettings(given, file);

        string? by = given.Get(ReadSettings.By);
        List<FileGroup> groups = file.Read(text => LifeDataReader.ReadGroups(text, request.ReadOptions, by)).OrStop();
        if (file.IsWorkbook)
        {
            given.Forbid(
                "needs a CSV file, since the compiler cannot read a workbook; save the sheet as CSV",
                Declaration
            );
        }

        Outcome<FitSummary> Fit(DataFile data) => estimator.Run(data).Map(fit => Summarise(fit, data, given));
        if (by is not null)
        {
            List<GroupFit> fits = groups.ConvertAll(group => new GroupFit(
                group.Name,
                group.File.Bind(Fit),
                group.File.Match(data => data.Data, _ => null)
            ));
            return new GroupsResult(
                fits,
                GroupsVerdict.Of(fits, by, estimator, given),
                by,
                given.Get(PlotKind),
                file.Name
            )
            {
                IsTabled = given.Has(SharedSettings.Table),
                Declaration = given.Get(Declaration)
                    ? fits.Find(group => group.Summary.IsSuccess)?.Summary.Value.Declaration(file.Path!, given)
                    : null,
            };
        }

        DataFile whole = groups[0].File.OrStop();
        if (whole.IgnoredStresses.Count > 0 && whole.Measure is null)
        {
            string advice =
                $"If life depends on {Show.QuoteAll(whole.IgnoredStresses)}, this fit blurs that. "
                + $"The {Hints.Command("regress")} models it.";
            whole = whole with { Remarks = whole.Remarks.Append(new(advice)).ToValueList() };
        }
        Outcome<FitSummary> summary = Fit(whole);
        if (!summary.IsSuccess)
            throw new ReadException(summary.Error) { Preface = Findings.Preface(whole) };
        return new FitResult(summary.Value, given.Get(PlotKind), file.Name)
        {
            Declaration = given.Get(Declaration) ? summary.Value.Declaration(file.Path!, given) : null,
        };
    }

    private static void RefuseIdleSettings(SettingValues given, IDataSource file)
    {
        if (!given.Has(SharedSettings.Plot))
            given.Forbid($"needs {SharedSettings.Plot}", PlotKind);
        if (given.Has(ReadSettings.By))
        {
            given.Forbid(
                $"is for one fit; choose a group with {ReadSettings.Where} in place of {ReadSettings.By}",
                SharedSettings.Save
            );
        }

        if (!given.Has(ReadSettings.By))
            given.Forbid($"needs {ReadSettings.By}", Baseline, SharedSettings.Table);
        if (file.Path is null)
            given.Forbid("needs a named file", Declaration);
    }

    private static FitSummary Summarise(LifeFit fit, DataFile data, SettingValues given)
    {
        // Weibayes has a confidence, but only its own kind of bound.
        if (fit is not (ModelFit or PosteriorFit))
        {
            given.Forbid(
                $"does not apply to a fit by {fit.Method.Words()}",
                fit is WeibayesFit ? [BoundSettings.Bounds, BoundSettings.Sides] : BoundSettings.Table.All
            );
        }

        if (!ContourChart.Suits(fit))
        {
            given.ForbidChoice(
                PlotKind,
                FitPlot.Contour,
                "contour needs a two-parameter Weibull, by maximum likelihood and with a free shape"
            );
        }
        if (fit is not PosteriorFit)
            given.ForbidChoice(PlotKind, FitPlot.Prior, $"prior needs {FitSettings.ShapePrior}");
        FitRequest.PassOverUnsuited(given, data);
        if (fit is not TableFit)
            given.Forbid("applies only to a survival table", Iterations);
        data = InUnit(data, given.Get(SharedSettings.Unit));
        return new(fit, data, BoundsFor(fit, given))
        {
            Unit = SharedSettings.UnitOf(given, data.Measure is { } measure ? measure.Unit : data.Unit),
            Times = given.All(At),
            Percents = given.Has(BLife) ? given.All(BLife) : [BLife.Default],
            ArePercentsNamed = given.Has(BLife),
            ShowsIterations = given.Get(Iterations),
            IsMethodNamed = given.Has(BoundSettings.Bounds),
        };
    }

    // Where the header has no unit, the user's says whether the values are times.
    private static DataFile InUnit(DataFile data, string? unit)
    {
        if (unit is null || (data.Measure?.Unit ?? data.Unit) is not null)
            return data;
        if (ColumnName.IsUnit(unit))
            return data with { Measure = null };
        return Measure.IsUnit(unit) ? data with { Measure = data.Measure ?? new("", null) } : data;
    }

    // With no failures the whole confidence goes to the one bound that there is, as in Weibayes.
    private static BoundOptions BoundsFor(LifeFit fit, SettingValues given)
    {
        BoundOptions asked = BoundSettings.Table.Apply(BoundOptions.Default, given);
        if (fit is not PosteriorFit posterior)
            return asked;
        if (asked.Method != BoundMethod.Calibrated)
        {
            given.Forbid(
                $"can only be calibrated with {FitSettings.ShapePrior}; leave it out for credible ones",
                BoundSettings.Bounds
            );
        }
        if (posterior.Data.Failures == 0 && asked.Sides == BoundSides.Upper)
            given.Forbid("cannot be upper: no unit failed, so life has only lower bounds", BoundSettings.Sides);
        asked = posterior.Data.Failures == 0 ? asked.WithSides(BoundSides.Lower) : asked;
        return given.Has(BoundSettings.Bounds) ? asked : asked.WithOwnMethod(BoundMethod.Credible);
    }
}
