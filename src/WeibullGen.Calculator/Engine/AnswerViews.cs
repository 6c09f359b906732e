namespace WeibullGen.Calculator;

/// <summary>A run, or its failure, as the page shows it.</summary>
internal static class AnswerViews
{
    public static AnswerView Of(PageCall call, Func<Run> run, Room room)
    {
        try
        {
            return Success(call, run(), room);
        }
        catch (ReadException problem)
        {
            bool isPastLimit = problem.Error.Message == LifeDataReader.TooManyRows(PageLimits.Rows);
            string message = isPastLimit ? PageLimits.Refusal(call.Analysis) : $"{problem.Preface} {problem.Error}";
            return Failure(call, message.Trim()) with
            {
                Line = call.HasOtherFiles ? null : problem.Error.Line,
                Column = problem.Error.Column,
            };
        }
        catch (UsageException problem)
        {
            Setting[] named = Mentioned(call, problem.Message);
            return Failure(call, problem.Message) with { IsIncomplete = named.Length > 0 && !named.Any(call.Has) };
        }
        catch (Exception problem)
        {
            return Failure(call, Fault.Describe(problem));
        }
    }

    private static AnswerView Success(PageCall call, Run run, Room room)
    {
        static bool IsWarning(Block block) => block is Prose { Tone: Tone.Warning };
        Result result = run.Result;
        Block[] blocks = [.. result.BlocksInFull()];
        int leading = blocks.TakeWhile(block => block is Prose { Tone: Tone.Lead } || IsWarning(block)).Count();
        string warnings = string.Concat(blocks.Where(IsWarning).Select(block => ((Prose)block).Text));
        var html = new HtmlBlocks(Labels.Reword, room.Digits) { HasButtons = true };
        return new()
        {
            Lead = html.Render(blocks[..leading]),
            Details = html.Render(blocks[leading..]),
            LaterWarnings = blocks[leading..].Count(IsWarning),
            Inputs = [.. call.Inputs],
            Mentions = [.. Mentioned(call, warnings).Select(setting => setting.Name)],
            Idle = [.. run.Given.Idle],
            Command = call.Typed.Command,
            Declaration = result.Declaration,
            HasTab = result.HasTab,
            Covariates = [.. result.Covariates.Select(View)],
            Weibull = result.Life is Weibull { Location: 0 } life ? [life.Shape, life.Scale] : null,
        };
    }

    private static AnswerView Failure(PageCall call, string message) =>
        new()
        {
            Error = string.Join('\n', Labels.Reword(message).Split('\n').Select(Show.Plain)),
            Mentions = [.. Mentioned(call, message).Select(setting => setting.Name)],
        };

    private static Setting[] Mentioned(PageCall call, string message) =>
        Array.FindAll(call.Analysis.Settings, setting => message.Contains($"{setting}", StringComparison.Ordinal));

    private static CovariateView View(TestedCovariate covariate)
    {
        if (covariate.IsCategory)
            return new(covariate.Name, 0, 0, [.. covariate.Levels]);

        // Use is usually milder than the test, so a slider reaches below it, though not to where the law ends.
        double range = covariate.Most - covariate.Least;
        double least = Math.Max(
            covariate.Least - (1.5 * range),
            covariate.Law.Floor() + (0.05 * (covariate.Least - covariate.Law.Floor()))
        );
        return new(covariate.Name, double.IsFinite(least) ? least : covariate.Least - range, covariate.Most, []);
    }
}
