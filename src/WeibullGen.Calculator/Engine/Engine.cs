using System.Runtime.CompilerServices;
using System.Text.Json;
using WeibullGen.Workbooks;

namespace WeibullGen.Calculator;

/// <summary>Runs the shared analyses on the page's files, and keeps the last result for further questions.</summary>
/// <param name="report">Told each stage of the work, and the share of it that is done, or NaN.</param>
internal sealed class Engine(Action<string, double> report)
{
    private readonly Dictionary<string, HeldFile> files = [];
    private FitCache cache = new();
    private string[] partSlots = [];
    private (string Job, Result Result)? last;
    private (string Job, int? Line) lastFault;

    public HeldFile Open(string slot, string name, byte[] bytes)
    {
        (cache, last, lastFault) = (new(), null, default);
        return files[slot] = new(name, bytes);
    }

    /// <summary>The answer is JSON for a view, and the text itself for a picture or a download.</summary>
    public string Ask(Question question, string text, int width)
    {
        var call = new PageCall(JsonSerializer.Deserialize(text, Messages.Default.Job)!, files);
        Result Result() =>
            last is ({ } job, { } known) && job == text ? known : (last = (text, Run(call, null))).Value.Result;
        switch (question)
        {
            case Question.Table:
                int? line = lastFault.Job == text ? lastFault.Line : null;
                return JsonSerializer.Serialize(DataTable.Of(call, line)!, Messages.Default.TableView);
            case Question.Answer:
                AnswerView answer = Answer(call, Result);
                lastFault = (text, answer.Line);
                return JsonSerializer.Serialize(answer, Messages.Default.AnswerView);
            case Question.Chart:
                return Chart(Result(), Screen.Canvas(width));
            case Question.Plot:
                return Chart(Result(), ChartOptions.Default);
            case Question.Report:
                return HtmlReport.Of(Result().Report(), Labels.Reword);
            case Question.Json:
                return JsonFields.Document(Result());
            case Question.Model:
                return Result().Saved()!;
            case Question.Tab:
                return Result().Tab()!;
            case Question.Groups:
                return Result().Table()!.ToCsv();
            case Question.Workbook:
                return Convert.ToBase64String(Workbook(Result().Table()!));
            case Question.Rejects:
                var rejects = new RejectsCsv(Labels.Reword);
                Request request = call.Request(null);
                call.Analysis.Run(request with { Limits = request.Limits.WithRejects(rejects.Add) });
                return rejects.ToString();
            default:
                using (var rows = new StringWriter())
                {
                    Run(call, rows);
                    return rows.ToString();
                }
        }
    }

    // On its own, so that no other question touches the assembly that is loaded on demand.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static byte[] Workbook(ResultTable table) => WorkbookWriter.Of(table.Header, table.Rows);

    private static AnswerView Answer(PageCall call, Func<Result> run)
    {
        try
        {
            Result result = run();
            IEnumerable<Block> blocks = result.Blocks().Concat(result.LeadingRows is { } rows ? [rows] : []);
            if (result.Shortfall is { } shortfall)
                blocks = blocks.Concat(shortfall.Split('\n').Select(line => new Prose(line, Tone.Warning)));
            return new()
            {
                Summary = HtmlBlocks.Render(blocks, Labels.Reword),
                Command = call.Command,
                Declaration = result.Declaration,
                HasTab = result.HasTab,
                Covariates = [.. result.Covariates.Select(View)],
                Weibull = result.Life is Weibull { Location: 0 } life ? [life.Shape, life.Scale] : null,
            };
        }
        catch (ReadException problem)
        {
            bool isPastLimit = problem.Error.Message == LifeDataReader.TooManyRows(PageLimits.Rows);
            return Failure(
                call,
                isPastLimit ? PageLimits.Refusal(call.Analysis) : $"{problem.Preface} {problem.Error}".Trim()
            ) with
            {
                Line = call.HasOtherFiles ? null : problem.Error.Line,
                Column = problem.Error.Column,
            };
        }
        catch (UsageException problem)
        {
            return Failure(call, problem.Message);
        }
        catch (Exception problem)
        {
            return Failure(call, Fault.Describe(problem));
        }
    }

    private static AnswerView Failure(PageCall call, string message) =>
        new()
        {
            Error = string.Join('\n', Labels.Reword(message).Split('\n').Select(Show.Plain)),
            Mentions =
            [
                .. call
                    .Analysis.Settings.Where(setting => message.Contains($"{setting}", StringComparison.Ordinal))
                    .Select(setting => setting.Name),
            ],
        };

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

    private string Chart(Result result, ChartOptions canvas)
    {
        report("Drawing", double.NaN);
        try
        {
            return result.Chart(canvas) is { } chart ? SvgPicture.Of(chart) : "";
        }
        catch (UsageException problem)
        {
            return HtmlBlocks.Render([new Prose(problem.Message, Tone.Note)], Labels.Reword);
        }
    }

    private Result Run(PageCall call, TextWriter? rows)
    {
        void Progress(double share) => report(share < 1 ? "Reading" : "Calculating", share < 1 ? share : double.NaN);
        Progress(1);
        if (!call.PartSlots.SequenceEqual(partSlots))
            (cache, partSlots) = (new(), call.PartSlots);
        return call.Analysis.Run(call.Request(Progress) with { Cache = cache, Rows = rows });
    }
}
