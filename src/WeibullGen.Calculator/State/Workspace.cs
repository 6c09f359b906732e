using System.Text.Json;
using Microsoft.JSInterop;

namespace WeibullGen.Calculator;

/// <summary>
/// The user's files and choices, and what the worker has made of them. The files' bytes stay in workspace.js.
/// </summary>
internal sealed class Workspace(IJSInProcessRuntime browser)
{
    private readonly Dictionary<string, (string Name, long Size)> files = [];
    private Task running = Task.CompletedTask;
    private int edits;

    public event Action? Changed;

    /// <summary>Every analysis, with that of a saved model last.</summary>
    public static Analysis[] Analyses { get; } =
    [.. Catalogue.All.OrderBy(each => each is { File: null, ModelFile: not null })];

    public Analysis Analysis { get; private set; } = Analyses[0];

    public Controls Controls { get; private set; } = new(Analyses[0]);

    public Choices Choices { get; } = new();

    public TableView? Table { get; private set; }

    public AnswerView? Answer { get; private set; }

    /// <summary>Kept through an error, so that a slider does not vanish under the hand.</summary>
    public CovariateView[] Covariates { get; private set; } = [];

    public string Chart { get; private set; } = "";

    public bool IsBusy { get; private set; }

    /// <summary>Whether the answer is to choices that have since changed.</summary>
    public bool IsStale { get; private set; }

    /// <summary>Whether the chart is of an earlier answer.</summary>
    public bool IsChartStale { get; private set; }

    public bool WasCancelled { get; private set; }

    public bool UsesModel => Analysis.ModelFile is not null && files.ContainsKey(Slots.Model);

    /// <summary>Where data is optional, a saved model or a known shape takes its place.</summary>
    public bool UsesData =>
        files.ContainsKey(Slots.Data)
        && Analysis.File is { } need
        && (
            need.IsRequired
            || !(
                UsesModel || Analysis.Settings.Any(each => each.Name == nameof(Weibull.Shape) && this[each].Length > 0)
            )
        );

    /// <summary>Whether the open data is shown as a table. A system's lines are not.</summary>
    public bool UsesTable => UsesData && Analysis.File!.IsTable;

    /// <summary>Whether the analysis has a system, which may name further files.</summary>
    public bool TakesParts =>
        Analysis.File is { IsTable: false } || (UsesModel && SystemFile.IsNamedSo(files[Slots.Model].Name));

    public string[] PartSlots =>
        [
            .. files
                .Keys.Where(slot => slot.StartsWith(Slots.Parts, StringComparison.Ordinal))
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>What must be opened before the analysis can run; null if nothing.</summary>
    public FileNeed? Missing =>
        Analysis switch
        {
            { ModelFile.IsRequired: true } when !UsesModel => Analysis.ModelFile,
            { File.IsRequired: true } when !UsesData => Analysis.File,
            _ => null,
        };

    public string this[Setting setting] => Choices[Analysis, setting];

    public static Analysis? Named(string mode) => Array.Find(Analyses, analysis => analysis.Name == mode);

    public string? FileName(string slot) =>
        files.TryGetValue(slot, out (string Name, long) file) ? Show.Plain(file.Name) : null;

    public Task Enter(Analysis analysis)
    {
        (Analysis, Controls, Answer, Chart) = (analysis, new(analysis), null, "");
        return Refresh();
    }

    public Task Set(Setting setting, string text)
    {
        Choices[Analysis, setting] = text;
        return Refresh();
    }

    public Task Load(Analysis analysis, Example example)
    {
        Choices.Clear();
        foreach (string slot in PartSlots.Append(Slots.Model))
            files.Remove(slot);
        void Sample(string slot, string? name)
        {
            if (name is null)
                return;
            browser.InvokeVoid("workspace.holdExample", slot, name);
            files[slot] = (name, 0);
        }
        Sample(Slots.Data, example.Data);
        Sample(Slots.Model, example.Model);
        foreach (string name in example.PartFiles)
            Sample(Slots.OfPart(name), name);
        foreach ((Setting setting, string text) in example.Choices)
        {
            Sample(setting.Name, setting.NamesInput ? text : null);
            Choices[analysis, setting] = setting.NamesInput ? setting.Name : text;
        }
        Choices.Covariates.AddRange(
            example.Covariates.Select(each => new CovariateChoice(each.Name, each.Law.Words(), each.Condition))
        );
        Table = null;
        return Enter(analysis);
    }

    /// <summary>
    /// Takes note of a file that workspace.js now holds. Choices made for other data do not hold for a new file.
    /// </summary>
    public Task Opened(string slot, string name, long size, bool isEdit)
    {
        files[slot] = (name, size);
        if (slot == Slots.Data && !isEdit)
            Choices.ForgetData();
        if (size == 0 && isEdit)
            return Close(slot);
        return Array.Find(Analysis.Settings, each => each.Name == slot) is { } setting ? Set(setting, slot) : Refresh();
    }

    public Task Close(string slot)
    {
        files.Remove(slot);
        return Array.Find(Analysis.Settings, each => each.Name == slot) is { } setting ? Set(setting, "") : Refresh();
    }

    /// <summary>Keeps the present fit as the saved model. False if that was cancelled.</summary>
    public async Task<bool> KeepModel()
    {
        if (await Export(Question.Model) is not { } model)
            return false;
        const string Name = "weibull-model.json";
        browser.InvokeVoid("workspace.holdText", Slots.Model, Name, model);
        files[Slots.Model] = (Name, model.Length);
        return true;
    }

    /// <summary>A download's text; null if it was cancelled, or the choices changed meanwhile.</summary>
    public async Task<string?> Export(Question question)
    {
        string? text = null;
        await InTurn(edits, async () => text = await Ask(question, Job()));
        return text;
    }

    public void Cancel()
    {
        edits++;
        WasCancelled = IsStale || IsChartStale;
        (Answer, Chart, IsStale) = (IsStale ? null : Answer, WasCancelled ? "" : Chart, false);
        browser.InvokeVoid("workspace.stop");
    }

    public Task Refresh()
    {
        int edit = ++edits;
        (IsStale, WasCancelled) = (true, false);
        browser.InvokeVoid("workspace.stopIfSlow");
        return InTurn(edit, () => Work(edit));
    }

    /// <summary>For typing, which is seldom finished at the first key.</summary>
    public async Task RefreshAfterPause()
    {
        int edit = ++edits;
        IsStale = true;
        await Task.Delay(250);
        if (edit == edits)
            await Refresh();
    }

    private string Job() =>
        JsonSerializer.Serialize(
            new(Analysis.Name, Choices.Values(Analysis, UsesData), UsesData, UsesModel) { PartSlots = PartSlots },
            Messages.Default.Job
        );

    private ValueTask<string?> Ask(Question question, string job) =>
        browser.InvokeAsync<string?>("workspace.ask", question.ToString(), job);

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
                Changed?.Invoke();
                await work();
            }
            catch (JSException fault)
            {
                Finish(
                    new()
                    {
                        Error =
                            "The page could not finish this; the command-line tool may. "
                            + $"{fault.Message.Split('\n')[0]}",
                    }
                );
            }
            finally
            {
                IsBusy = false;
                Changed?.Invoke();
            }
        }
        return running = After(running);
    }

    private async Task Work(int edit)
    {
        if (files.Values.Any(file => file.Size > PageLimits.Megabytes << 20))
        {
            Table = null;
            Finish(new() { Error = PageLimits.Refusal(Analysis) });
            return;
        }
        string job = Job();
        async Task<bool> Take(Question question, Action<string> use)
        {
            if (await Ask(question, job) is not { } reply || edit != edits)
                return false;
            use(reply);
            Changed?.Invoke();
            return true;
        }
        Task<bool> TakeTable() =>
            Take(Question.Table, reply => Table = JsonSerializer.Deserialize(reply, Messages.Default.TableView));

        Table = UsesTable ? Table : null;
        if (UsesTable && !await TakeTable())
            return;
        if (Missing is not null)
        {
            Finish(null);
            return;
        }
        if (
            !await Take(Question.Answer, reply =>
                Finish(JsonSerializer.Deserialize(reply, Messages.Default.AnswerView))
            )
        )
        {
            return;
        }
        if (Answer!.Error is null)
            await Take(Question.Chart, reply => (Chart, IsChartStale) = (reply, false));
        else if (UsesTable && Answer.Line is { } line && Table?.Rows.Any(row => row.Line == line) == false)
            await TakeTable();
    }

    private void Finish(AnswerView? answer)
    {
        (Answer, IsStale, IsChartStale) = (answer, false, true);
        Covariates = answer?.Covariates ?? Covariates;
        Chart = answer?.Summary is null ? "" : Chart;
    }
}
