using System.Text.Json;
using Microsoft.JSInterop;

namespace WeibullGen.Calculator;

/// <summary>What the worker has made of the latest job. Nothing here is an input to the next.</summary>
internal sealed class Answers(IJSInProcessRuntime browser, Action changed)
{
    private const int PauseInTyping = 250;

    private Task running = Task.CompletedTask;
    private int edits;

    public TableView? Table { get; private set; }

    /// <summary>By slot, the sheets of each workbook.</summary>
    public Dictionary<string, string[]> Sheets { get; private set; } = [];

    public AnswerView? Answer { get; private set; }

    /// <summary>
    /// The last answer that was no error. Controls follow it, so that a slip does not move them under the hand.
    /// </summary>
    public AnswerView? LastSound { get; private set; }

    public string Chart { get; private set; } = "";

    public bool IsBusy { get; private set; }

    /// <summary>Whether the answer is to choices that have since changed.</summary>
    public bool IsStale { get; private set; }

    /// <summary>Whether the chart is of an earlier answer.</summary>
    public bool IsChartStale { get; private set; }

    public bool WasCancelled { get; private set; }

    /// <summary>For another analysis or other data, of which the old answer is not even a near one.</summary>
    public void Forget() => (Table, Sheets, Answer, LastSound, Chart) = (null, [], null, null, "");

    /// <param name="job">The job.</param>
    /// <param name="isComplete">False if it lacks a file, so that only its data is shown.</param>
    /// <param name="isTyped">Typing is seldom finished at the first key, so the work waits for a pause.</param>
    public async Task Refresh(Job job, bool isComplete, bool isTyped)
    {
        int edit = ++edits;
        (IsStale, WasCancelled) = (true, false);
        changed();
        if (isTyped)
            await Task.Delay(PauseInTyping);
        if (edit != edits)
            return;
        browser.InvokeVoid("workspace.stopIfSlow");
        await InTurn(edit, () => Work(job, isComplete, edit));
    }

    public void Cancel()
    {
        edits++;
        WasCancelled = IsStale || IsChartStale;
        (Answer, Chart, IsStale) = (IsStale ? null : Answer, WasCancelled ? "" : Chart, false);
        browser.InvokeVoid("workspace.stop");
    }

    public Task Turn(Job job, int firstLine)
    {
        int edit = edits;
        return InTurn(edit, () => TakePreview(job, firstLine, edit));
    }

    /// <summary>A reply that is not shown; null if it was cancelled, or the choices changed meanwhile.</summary>
    public async Task<string?> Export(Query query)
    {
        (string? reply, int edit) = (null, edits);
        await InTurn(edit, async () => reply = await Ask(query));
        return edit == edits ? reply : null;
    }

    /// <summary>The same, as a file that workspace.js holds.</summary>
    public async Task<OpenFile?> Make(Query query, string name) =>
        await Export(query with { FileName = name }) is { } reply
            ? JsonSerializer.Deserialize(reply, Messages.Default.OpenFile)
            : null;

    private ValueTask<string?> Ask(Query query) =>
        browser.InvokeAsync<string?>(
            "workspace.ask",
            JsonSerializer.Serialize(query with { Room = browser.Room() }, Messages.Default.Query)
        );

    // The worker does one thing at a time, and work that a later edit has overtaken is skipped.
    private Task InTurn(int edit, Func<Task> work)
    {
        async Task After(Task earlier)
        {
            await earlier;
            if (edit != edits)
                return;
            try
            {
                IsBusy = true;
                changed();
                await work();
            }
            catch (JSException fault) when (edit == edits)
            {
                string reason = fault.Message.Split('\n')[0];
                Finish(new() { Error = $"The page could not finish this; the command-line tool may. {reason}" });
            }
            catch (JSException)
            {
                // The job that failed is no longer the one that is shown.
            }
            finally
            {
                IsBusy = false;
                changed();
            }
        }
        return running = After(running);
    }

    private async Task Work(Job job, bool isComplete, int edit)
    {
        if (job.Files.Values.Any(file => file.Size > PageLimits.Megabytes << 20))
        {
            Forget();
            Finish(new() { Error = PageLimits.Refusal(Workspace.Named(job.Analysis)!) });
            return;
        }
        if (job.Files.Count == 0)
            (Table, Sheets) = (null, []);
        else if (!await TakePreview(job, Table?.FirstLine ?? 1, edit))
            return;
        if (!isComplete)
        {
            Finish(null);
            return;
        }

        void Show(string reply) => Finish(JsonSerializer.Deserialize(reply, Messages.Default.AnswerView));
        if (!await Take(new(Question.Answer, job), edit, Show))
            return;
        const int LinesAbove = 2;
        if (Answer!.Error is null)
            await Take(new(Question.Chart, job), edit, reply => (Chart, IsChartStale) = (reply, false));
        else if (Answer.Line is { } line && Table?.Rows.Any(row => row.Line == line) == false)
            await TakePreview(job, line - LinesAbove, edit);
    }

    private Task<bool> TakePreview(Job job, int firstLine, int edit) =>
        Take(new(Question.Preview, job) { FirstLine = firstLine }, edit, reply =>
            (Table, Sheets) = JsonSerializer.Deserialize(reply, Messages.Default.Preview)!
        );

    private async Task<bool> Take(Query query, int edit, Action<string> use)
    {
        if (await Ask(query) is not { } reply || edit != edits)
            return false;
        use(reply);
        changed();
        return true;
    }

    private void Finish(AnswerView? answer)
    {
        (Answer, IsStale, IsChartStale) = (answer, false, answer is { Error: null });
        (LastSound, Chart) = answer is { Error: null } ? (answer, Chart) : (LastSound, "");
    }
}
