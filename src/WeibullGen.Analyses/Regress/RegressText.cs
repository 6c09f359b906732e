namespace WeibullGen.Analyses;

/// <summary>A regression's summary as blocks.</summary>
internal sealed class RegressText(RegressionSummary summary)
{
    private readonly RegressionFit fit = summary.Fit;
    private readonly string unit = summary.Unit is null ? "" : " " + summary.Unit;

    private string Assumed =>
        Assumption.OfShape(fit.ShapeIsFixed ? fit.Equation.Slope : null) + Assumption.OfHeld(fit.Data.Covariates);

    public IEnumerable<Block> Blocks() =>
        [
            new Prose(Headline(), Tone.Lead),
            .. Findings.Reading(summary.File),
            .. summary.Use is { } use ? InUse(use) : [],
            .. summary.Duty is { } duty ? UnderDuty(duty) : [],
            new Prose($"{fit.Entry.Title} regression{(summary.Unit is null ? "" : ", in" + unit)}", Tone.Heading),
            CoefficientTable(),
            new Prose(
                "Bounds: "
                    + $"{Bounds.Describe(summary.Options.Method, summary.Options.Confidence, summary.Options.Sides)}. "
                    + $"Log-likelihood {Show.Number(fit.LogLikelihood, 7)}, AIC {Show.Number(fit.Aic)}.",
                Tone.Note
            ),
            .. fit.Data.Covariates.Where(covariate => !covariate.IsCategory).Select(Meaning),
            .. HeldCoefficients.Notes(fit.Data.Covariates).Select(note => new Prose(note)),
            .. summary.Groups.SelectMany(groups => groups.Blocks()),
            .. summary.FitWarnings.AsProse(),
        ];

    private IEnumerable<Block> InUse(Conditions use)
    {
        IEnumerable<AnswerRow> Rows(BoundOptions options) =>
            [
                .. summary.Percents.Select(percent => new AnswerRow(
                    $"B{Show.Exact(percent)} life",
                    Answer.Of(fit.BLifeBounds(percent, use, options)),
                    AnswerKind.Positive
                )),
                .. summary.Times.Select(time => new AnswerRow(
                    $"Survival at {Show.Exact(time)}",
                    Answer.Of(fit.SurvivalBounds(time, use, options)),
                    AnswerKind.Share
                )),
                .. summary
                    .Accelerations(options)
                    .Select(each => new AnswerRow(
                        $"Acceleration at {each.Label}",
                        Answer.Of(each.Factor),
                        AnswerKind.Positive
                    )),
            ];
        return
        [
            new Prose($"In use, at {fit.Equation.Describe(summary.UseValues!)}", Tone.Heading),
            .. AnswerTable.Of(Rows(summary.Options)),
        ];
    }

    private string Headline() =>
        summary switch
        {
            { Use: { } use } => FailBy("In use", fit.BLifeBounds(summary.Percents[0], use, summary.Options)),
            { Duty: { } duty } => FailBy(
                "Under the duty cycle",
                fit.ToFittedLifeUnder(duty).BLife(summary.Percents[0], summary.Options)
            ),
            _ => Drivers(),
        };

    private string FailBy(string where, Bounds bounds)
    {
        var life = new AnswerRow("", Answer.Of(bounds), AnswerKind.Positive);
        return $"{where}, {Show.Exact(summary.Percents[0])}% fail by {life.InWords(summary.Unit)}{Assumed}.";
    }

    private string Drivers()
    {
        const double Level = 0.05;
        if (fit.Tests.Count == 0)
            return $"Every coefficient is held. For life in use, give the conditions with {ReadSettings.Use}.";
        string[] shown = [.. fit.Tests.Where(test => test.PValue < Level).Select(test => Show.Quote(test.Name))];
        return shown.Length == 0
            ? "The data does not show that life depends on any covariate."
            : $"With 95% confidence, life depends on {Show.List(shown, "and")}{Assumed}.";
    }

    private IEnumerable<Block> UnderDuty(StressProfile duty)
    {
        FittedLife life = fit.ToFittedLifeUnder(duty);
        AnswerRow[] rows =
        [
            .. summary.Percents.Select(percent => new AnswerRow(
                $"B{Show.Exact(percent)} life",
                Answer.Of(life.BLife(percent, summary.Options)),
                AnswerKind.Positive
            )),
            .. summary.Times.Select(time => new AnswerRow(
                $"Survival at {Show.Exact(time)}",
                Answer.Of(life.Survival(time, summary.Options)),
                AnswerKind.Share
            )),
        ];
        double[][] steps = [.. summary.AskedValues];
        IEnumerable<string> constant = Enumerable
            .Range(0, fit.Data.Covariates.Count)
            .Where(i => Array.TrueForAll(steps, values => values[i] == steps[0][i]))
            .Select(i => $", at {fit.Data.Covariates[i].Describe(steps[0][i])}");
        return
        [
            new Prose(
                $"Under the duty cycle of {Show.Count(duty.Steps.Count, "step")}{string.Concat(constant)}",
                Tone.Heading
            ),
            .. AnswerTable.Of(rows),
        ];
    }

    private Grid CoefficientTable()
    {
        string[] Row(string label, FittedParameter parameter, string law, Bounds bounds, LikelihoodRatioTest? test)
        {
            var answer = new AnswerRow(label, new(parameter.Estimate, bounds), AnswerKind.Log);
            string error = parameter.StandardError is { } spread ? Show.Rounded(spread, 2) : "fixed";
            return
            [
                label,
                law,
                answer.Estimate[1],
                error,
                .. answer.Ends,
                test is null ? "" : Show.PValue(test.PValue),
            ];
        }

        IReadOnlyList<FittedParameter> coefficients = fit.Coefficients;
        List<string[]> rows = [Row("Intercept", coefficients[0], "", fit.CoefficientBounds(0, summary.Options), null)];
        foreach (TestedCovariate covariate in fit.Data.Covariates)
        {
            for (int term = 0; term < covariate.TermCount; term++)
            {
                rows.Add(
                    Row(
                        covariate.IsCategory ? covariate.Describe(term + 1) : covariate.Name,
                        coefficients[rows.Count],
                        covariate.Law.Words(),
                        fit.CoefficientBounds(rows.Count, summary.Options),
                        term == 0 ? fit.TestOf(covariate) : null
                    )
                );
            }
        }
        rows.Add(Row(fit.Equation.Errors.Spread.Label, fit.Spread, "", fit.SpreadBounds(summary.Options), null));
        return new(["", "Law", "Estimate", "Std. error", "Lower", "Upper", "Likelihood ratio"], rows);
    }

    private Prose Meaning(TestedCovariate covariate)
    {
        double coefficient = fit.Coefficients.Skip(1).First(each => each.Name == covariate.Name).Estimate;
        string name = Show.Quote(covariate.Name);
        if (covariate.Law.Scale() is not null)
            return new($"The activation energy of {name} is {Show.Number(coefficient, 3)} eV.");
        (string change, double step) = covariate.Law switch
        {
            CovariateLaw.Power => ($"Doubling {name}", Math.Log(2)),
            CovariateLaw.Linear => ($"Each unit more of {name}", 1),
            _ => (
                $"Raising {name} from {Show.Number(covariate.Least)} to {Show.Number(covariate.Most)}",
                (1 / covariate.Most) - (1 / covariate.Least)
            ),
        };
        string hazard = fit.Equation.Errors.HasProportionalHazards
            ? $", and the failure rate by {Show.Number(Math.Exp(-fit.Equation.Slope * coefficient * step), 4)}"
            : "";
        return new($"{change} multiplies life by {Show.Number(Math.Exp(coefficient * step), 4)}{hazard}.");
    }
}
