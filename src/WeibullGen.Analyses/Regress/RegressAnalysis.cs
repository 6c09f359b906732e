namespace WeibullGen.Analyses;

internal sealed class RegressAnalysis()
    : Analysis("regress", "Fit life against stress or other covariates, and give life in use.")
{
    private static readonly ChoiceSetting<LifeModel> Model = new(
        nameof(Model),
        "The scatter about the law.",
        [.. ModelTable.All.Where(entry => entry.Errors is not null).Select(entry => entry.Model)],
        LifeModel.Weibull,
        FitSettings.OneWord
    );
    private static readonly FileSetting Profile = new(
        nameof(Profile),
        "STEPS.csv",
        "The steps of a step-stress test: from, to, and each stress."
    );
    private static readonly FileSetting Duty = new(
        nameof(Duty),
        "STEPS.csv",
        "Steps of use that repeat, under which to give life."
    );
    private static readonly NumberSetting At = SharedSettings.At(
        Rule.NotNegative,
        "Give survival in use at this time."
    );
    private static readonly NumberSetting BLife = SharedSettings.BLife(10);
    private static readonly ChoiceSetting<RegressionPlot> PlotKind = new(
        nameof(PlotKind),
        $"What {SharedSettings.Plot} shows.",
        Enums.All<RegressionPlot>(),
        RegressionPlot.Probability
    );

    public override string Label => "Regression";

    public override string ReportTitle => "Life against conditions";

    public override Topic Topic => Topic.Life;

    public override Example PageExample =>
        new("seals.csv")
        {
            Covariates =
            [
                ("celsius", CovariateLaw.ArrheniusCelsius, "60"),
                ("compound", CovariateLaw.Category, "Viton"),
            ],
        };

    public override string[] Examples =>
        [
            "oven.csv --covariate celsius:arrhenius-celsius --use celsius=40 --report oven.html",
            "springs.csv --covariate stroke:power --covariate method --use stroke=20 --use method=New",
            "one-oven.csv --covariate celsius:arrhenius-celsius --fixed-coefficient celsius=0.7 --use celsius=55",
            "lives.csv --covariate volts:power --profile steps.csv --use volts=2",
        ];

    public override FileNeed File => new("Lives, with a column for each covariate.", IsRequired: true);

    public override Setting[] Settings =>
        [
            ReadSettings.Covariate,
            ReadSettings.Use,
            Profile,
            Duty,
            .. StepSettings.Table.All,
            Profile.Sheet,
            Duty.Sheet,
            Model,
            FitSettings.FixedShape,
            FitSettings.FixedCoefficient,
            .. BoundSettings.Table.All,
            At,
            BLife,
            SharedSettings.Declaration,
            SharedSettings.Json,
            SharedSettings.Plot,
            PlotKind,
            .. SharedSettings.Reporting,
            SharedSettings.Save,
            SharedSettings.Unit,
            .. SharedSettings.Reading,
        ];

    public override FileKind? Suits => FileKind.LivesUnderStress;

    public override FileReading Read(Request request)
    {
        IEnumerable<Covariate> covariates = request.Given.ValuesOf(ReadSettings.Covariate).Cast<Covariate>();
        RegressionFile file = request
            .File!.Read(text => RegressionReader.Read(text, covariates, request.ReadOptions, null))
            .OrStop();
        return FileReading.Of(file.Reading, file.Data.Columns);
    }

    public override Result Run(Request request)
    {
        (SettingValues given, IDataSource source) = (request.Given, request.File!);
        RefuseIdleSettings(given, source);
        Conditions use = Conditions.From(given.Get(ReadSettings.Use), ReadSettings.Use);
        ProfileFile? duty = ReadSteps(request, Duty);
        Setting[] ofFit =
        [
            ReadSettings.Covariate,
            Profile,
            Model,
            FitSettings.FixedShape,
            FitSettings.FixedCoefficient,
            .. SharedSettings.Reading,
            .. StepSettings.Table.All,
        ];
        (RegressionFit fit, DataFile lives) = request.Cache.Recall(given, ofFit, () => Fit(request));
        if (source.IsWorkbook)
            given.Forbid("needs a CSV file, since the compiler cannot read a workbook", SharedSettings.Declaration);
        DataFile reading = WithSteps(lives, duty);
        var summary = new RegressionSummary(fit, reading, BoundSettings.Table.Apply(BoundOptions.Default, given))
        {
            Unit = SharedSettings.UnitOf(given, reading.Unit),
            Use = given.Has(ReadSettings.Use) && duty is null ? Checked(use, fit) : null,
            Duty = duty is null ? null : Cycle(duty.Profile, use, fit),
            Times = given.All(At),
            IsMethodNamed = given.Has(BoundSettings.Bounds),
            Percents = given.Has(BLife) ? given.All(BLife) : [BLife.Default],
        };
        return new RegressResult(summary, given.Get(PlotKind), source.Name)
        {
            Declaration = given.Get(SharedSettings.Declaration) ? Declare(source.Path!, given, summary) : null,
        };
    }

    private static (RegressionFit, DataFile) Fit(Request request)
    {
        SettingValues given = request.Given;
        Covariate[] covariates = [.. given.ValuesOf(ReadSettings.Covariate).Cast<Covariate>()];
        ProfileFile? steps = ReadSteps(request, Profile);
        RegressionFile file = request
            .File!.Read(text => RegressionReader.Read(text, covariates, request.ReadOptions, steps?.Profile))
            .OrStop();
        DataFile reading = WithSteps(file.Reading, steps);
        FitOptions options = given.Find(FitSettings.FixedShape) is { } shape
            ? FitOptions.Default.WithFixedShape(shape)
            : FitOptions.Default;
        Outcome<RegressionFit> fit = WeibullFit.Regression(
            HeldCoefficients.Apply(file.Data, given),
            given.Get(Model),
            options
        );
        return fit.IsSuccess
            ? (fit.Value, reading)
            : throw new ReadException(fit.Error) { Preface = Findings.Preface(reading) };
    }

    private static void RefuseIdleSettings(SettingValues given, IDataSource source)
    {
        if (!given.Has(Profile) && !given.Has(Duty))
            given.Forbid($"needs {Profile} or {Duty}", StepSettings.Table.All);
        if (!given.Has(SharedSettings.Plot))
            given.Forbid($"needs {SharedSettings.Plot}", PlotKind);
        if (!given.Has(ReadSettings.Use) && !given.Has(Duty))
            given.Forbid($"needs the conditions, from {ReadSettings.Use}", At, BLife);
        if (!ModelTable.Of(given.Get(Model)).HasOtherEstimators)
            given.Forbid("applies only to the Weibull", FitSettings.FixedShape);
        if (source.Path is null || given.Has(Profile))
            given.Forbid($"needs a named file, and no {Profile}", SharedSettings.Declaration);
    }

    private static ProfileFile? ReadSteps(Request request, FileSetting setting)
    {
        if (request.Given.Get(setting) is not { } path)
            return null;
        Outcome<ProfileFile> file = request
            .Open(setting)
            .Read(text => ProfileRows.Read(text, StepSettings.Table.Apply(request.ReadOptions, request.Given)));
        return file.IsSuccess
            ? file.Value
            : throw new ReadException(file.Error.Kind, $"In the file of {setting}: {file.Error}");
    }

    private static DataFile WithSteps(DataFile lives, ProfileFile? steps)
    {
        if ((lives.Unit, steps?.Unit) is ({ } ofLives, { } ofSteps) && ofLives != ofSteps)
        {
            throw new ReadException(
                DataErrorKind.BadLayout,
                $"The lives are in {ofLives}, but the steps are in {ofSteps}. Convert them to one unit."
            );
        }
        return lives with { Remarks = lives.Remarks.Concat(steps?.Notes ?? []).ToValueList() };
    }

    private static Conditions Checked(Conditions conditions, RegressionFit fit)
    {
        fit.Equation.Resolve(conditions).OrRefuseUse();
        return conditions;
    }

    private static StressProfile Cycle(StressProfile duty, Conditions constant, RegressionFit fit)
    {
        if (
            constant.Values.FirstOrDefault(pair => duty.Steps[0].Conditions.Find(pair.Name) is not null).Name is
            { } both
        )
        {
            throw new UsageException($"{ReadSettings.Use} and {Duty} both give {Show.Quote(both)}. Keep one.");
        }
        Conditions Whole(StressStep step) =>
            Checked(constant.Values.Aggregate(step.Conditions, (all, pair) => all.With(pair.Name, pair.Value)), fit);
        return new(duty.Steps.Select(step => new StressStep(step.Duration, Whole(step))), duty.Ends);
    }

    private static string Declare(string path, SettingValues given, RegressionSummary summary)
    {
        given.Add(FitSettings.Model, given.Get(Model));
        IEnumerable<string> covariates = summary.Fit.Data.Covariates.Select(each =>
            $"{nameof(Covariate)}({ReadSettings.Covariate.ToCSharp(new Covariate(each.Name, each.Law))}"
            + (each.FixedCoefficient is { } held ? $", Coefficient = {Show.Exact(held)})" : ")")
        );
        return DeclarationText.For(path, given, summary.Unit, hasConfidence: true, [.. covariates]);
    }
}
