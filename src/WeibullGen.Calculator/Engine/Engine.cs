using System.Runtime.CompilerServices;
using System.Text.Json;
using WeibullGen.Workbooks;

namespace WeibullGen.Calculator;

/// <summary>Runs the shared analyses on the page's files, and keeps the last result for further questions.</summary>
/// <param name="report">Told each stage of the work, and the share of it that is done, or NaN.</param>
internal sealed class Engine(Action<string, double> report)
{
    private readonly Dictionary<string, HeldFile> files = [];
    private (string Files, FitCache Fits) cache = ("", new());
    private (string Job, Run Run)? last;

    public HeldFile Open(string id, byte[] bytes) => files[id] = new(id, bytes);

    /// <summary>The reply is JSON for a view, and the text itself for a picture or a download.</summary>
    public string Ask(string text)
    {
        Query query = JsonSerializer.Deserialize(text, Messages.Default.Query)!;
        HoldOnly(query.Job);
        var call = new PageCall(query.Job, files);
        Result Result() => Recall(query.Job, call).Result;
        return query.Question switch
        {
            Question.Preview => JsonSerializer.Serialize(
                DataTable.Preview(call, query.Job.Files.Keys, query.FirstLine),
                Messages.Default.Preview
            ),
            Question.Answer => JsonSerializer.Serialize(
                AnswerViews.Of(call, () => Recall(query.Job, call), query.Room!),
                Messages.Default.AnswerView
            ),
            Question.Corrected => DataTable.Corrected(call, query.Edit!),
            Question.Chart => Chart(Result(), query.Room!.Canvas()),
            Question.Plot => Chart(Result(), ChartOptions.Default),
            Question.Report => ReportOf(call),
            Question.Json => JsonFields.Document(Result()),
            Question.Model => Result().Saved()!,
            Question.Tab => Result().Tab()!,
            Question.Groups => Result().Table()!.ToCsv(),
            Question.Workbook => Convert.ToBase64String(Workbook(Result().Table()!)),
            Question.Rejects => Rejects(call),
            _ => Rows(call),
        };
    }

    // On its own, so that no other question touches the assembly that is loaded on demand.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static byte[] Workbook(ResultTable table) => WorkbookWriter.Of(table.Header, table.Rows);

    // workspace.js sends again any file that the last job did not take.
    private void HoldOnly(Job job)
    {
        foreach (string id in files.Keys.Except(job.Files.Values.Select(file => file.Id)).ToArray())
            files.Remove(id);
        string key = job.Analysis + string.Concat(job.Files.Select(file => $" {file.Key} {file.Value.Id}"));
        if (key != cache.Files)
            (cache, last) = ((key, new()), null);
    }

    private Run Recall(Job job, PageCall call)
    {
        string key = JsonSerializer.Serialize(job, Messages.Default.Job);
        if (last?.Job != key)
        {
            Request request = Request(call) with { Cache = cache.Fits };
            last = (key, new(call.Analysis.Run(request), request.Given));
        }
        return last.Value.Run;
    }

    private Request Request(PageCall call)
    {
        void Progress(double share) => report(share < 1 ? "Reading" : "Calculating", share < 1 ? share : double.NaN);
        Progress(1);
        return call.Request(Progress);
    }

    // It runs afresh, so that every file is seen to be read.
    private string ReportOf(PageCall call)
    {
        var origin = new Provenance(call.Typed);
        return ReportPage.Of(Report.Of(call.Analysis.Run(origin.Watch(Request(call))), origin));
    }

    private string Rejects(PageCall call)
    {
        var rejects = new RejectsCsv(Labels.Reword);
        Request request = Request(call);
        call.Analysis.Run(request with { Limits = request.Limits.WithRejects(rejects.Add) });
        return rejects.ToString();
    }

    private string Rows(PageCall call)
    {
        using var rows = new StringWriter();
        call.Analysis.Run(Request(call) with { Rows = rows });
        return rows.ToString();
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
            return $"<p class=\"note\">{HtmlBlocks.Text(Labels.Reword(problem.Message))}</p>";
        }
    }
}

/// <summary>A result, with the settings that gave it.</summary>
internal sealed record Run(Result Result, SettingValues Given);
