using System.Text.Json;
using Microsoft.JSInterop;

namespace WeibullGen.Calculator;

/// <summary>Each thing that the user can do to the desk. After any of them it is stored, and answered afresh.</summary>
internal sealed class Workspace
{
    private readonly IJSInProcessRuntime browser;
    private Task correcting = Task.CompletedTask;
    private string? lastEdited;

    public Workspace(IJSInProcessRuntime browser) =>
        (this.browser, Answers) = (browser, new(browser, () => Changed?.Invoke()));

    public event Action? Changed;

    public static Analysis[] Analyses { get; } = Catalogue.All;

    public Analysis Analysis { get; private set; } = Analyses[0];

    public Controls Controls { get; private set; } = new(Analyses[0]);

    public History History { get; } = new();

    public Answers Answers { get; }

    public Inputs Inputs => new(Desk, Analysis);

    /// <summary>What the last replacement cleared, until the user does something else.</summary>
    public Notice? Notice { get; private set; }

    private Desk Desk => History.Present;

    public static Analysis? Named(string mode) => Array.Find(Analyses, analysis => analysis.Name == mode);

    public async Task Restore()
    {
        if (await browser.InvokeAsync<string?>("workspace.restore") is { } stored)
            History.Reset(JsonSerializer.Deserialize(stored, Messages.Default.StoredDesk));
    }

    public void Enter(Analysis analysis)
    {
        (Analysis, Controls, Notice) = (analysis, new(analysis), null);
        StartOver();
    }

    /// <summary>Changes a choice of this analysis.</summary>
    public void Change(Action<Inputs> change, bool isTyped = false)
    {
        change(Inputs);
        (Inputs.Form.IsTouched, Notice) = (true, null);
        Refresh(isTyped);
    }

    public void Set(Setting setting, string text, bool isTyped = false) =>
        Change(_ => Desk[Analysis, setting] = text, isTyped);

    /// <summary>Sets a report's title or notes, on which no answer depends.</summary>
    public void Annotate(Setting setting, string text)
    {
        Desk[Analysis, setting] = text;
        Store();
    }

    public void Load(Example example) => Replacing("The example is open.", () => Desk.Load(Analysis, example));

    /// <summary>Opens a file that is unrelated to what its slot held. With none, it closes the slot.</summary>
    public void Open(string slot, OpenFile? file)
    {
        if (Inputs.FileIn(slot) is not { } old)
        {
            Edit(slot, file);
            return;
        }
        string news = file switch
        {
            null => $"{old.Name} is closed.",
            { IsMadeHere: true } => $"This takes the place of {old.Name}.",
            _ => $"{file.Name} takes the place of {old.Name}.",
        };
        Replacing(news, () => Desk.Replace(Analysis, slot, file), file is null ? null : () => Edit(slot, file));
    }

    /// <summary>Opens another state of the same file, for which every choice holds but that of a sheet.</summary>
    public void Edit(string slot, OpenFile? file)
    {
        if (Controls.SheetOf(slot) is { } sheet)
            Desk[Analysis, sheet] = "";
        Change(_ => Desk.Put(Analysis, slot, file));
    }

    /// <summary>Takes the text box's new contents, which may be an edit of the data or other data.</summary>
    public void Type(OpenFile? file, bool hasSameHeader, bool hasSameRows)
    {
        OpenFile? old = Inputs.FileIn(Slots.Data);
        if (Notice is { IsOfTyping: true } notice && (hasSameRows || old is null))
        {
            // A header retyped key by key, or text deleted and then pasted, is one replacement.
            Edit(Slots.Data, file);
            bool canKeep = file is not null && notice.Cleared.Length > 0;
            Notice = notice with
            {
                News = "This is taken as other data.",
                Keep = canKeep ? () => Edit(Slots.Data, file) : null,
            };
        }
        else if (hasSameHeader && hasSameRows && file is not null && old is not null)
        {
            // A run of edits is one step to undo.
            if (old.Id != lastEdited)
                History.Mark();
            lastEdited = file.Id;
            Edit(Slots.Data, file with { Name = old.EditedName(), Changes = old.ChangesAfterTyping() });
        }
        else
        {
            Open(Slots.Data, file);
            Notice = Notice is null ? null : Notice with { IsOfTyping = true };
        }
    }

    /// <summary>Another sheet is other data.</summary>
    public void ChooseSheet(string slot, Setting sheet, string name)
    {
        if (Inputs[sheet].Length == 0)
        {
            Set(sheet, name);
            return;
        }
        void Turn()
        {
            Desk.Replace(Analysis, slot, Inputs.FileIn(slot));
            Desk[Analysis, sheet] = name;
        }
        Replacing("Another sheet is open.", Turn, () => Set(sheet, name));
    }

    /// <summary>Starts this analysis afresh on the same data, with one choice.</summary>
    public void Follow(Setting setting, string text) =>
        Replacing("", () => Desk.Forms[Analysis.Name] = new() { Texts = { [setting.Name] = text }, IsTouched = true });

    /// <summary>Each correction is made to the file that the one before gave.</summary>
    public Task Correct(RowEdit edit, string inWords) => correcting = CorrectAfter(correcting, edit, inWords);

    /// <summary>Takes back the last replacement, and makes it again with every choice kept.</summary>
    public void KeepChoices()
    {
        Action keep = Notice!.Keep!;
        History.Undo();
        History.Mark();
        keep();
    }

    public void Travel(Action<History> move)
    {
        move(History);
        Notice = null;
        StartOver();
    }

    public void Clear()
    {
        browser.InvokeVoid("workspace.forget");
        Travel(history => history.Reset(null));
    }

    public void Refresh(bool isTyped = false)
    {
        Store();
        _ = Answers.Refresh(Inputs.Job(), Inputs.Missing is null, isTyped);
    }

    private async Task CorrectAfter(Task earlier, RowEdit edit, string inWords)
    {
        await earlier;
        if (Inputs.Data is not { } old)
            return;
        bool isWorkbook = Answers.Sheets.ContainsKey(Slots.Data);
        var query = new Query(Question.Corrected, Inputs.Job()) { Edit = edit };
        if (await Answers.Make(query, old.EditedName(isWorkbook ? ".csv" : null)) is not { } file)
            return;
        History.Mark();
        if (edit.Column is null)
            Desk[Analysis, ReadSettings.Lines] = LinesSetting.Without(Inputs[ReadSettings.Lines], edit.Line);
        Edit(Slots.Data, file with { Changes = [.. old.Changes, inWords] });
    }

    private void Replacing(string news, Action replace, Action? keep = null)
    {
        (string Owner, string Name)[] before = [.. Desk.Contents()];
        HashSet<string> files = [.. Desk.AllFiles().Select(file => file.Id)];
        bool wasEmpty = before.Length == 0 && files.Count == 0;
        if (!wasEmpty)
            History.Mark();
        replace();
        string[] cleared = [.. before.Except(Desk.Contents()).Select(each => each.Name).Distinct()];
        bool hasLostFile = files.Except(Desk.AllFiles().Select(file => file.Id)).Any();
        Notice = cleared.Length > 0 || hasLostFile ? new(news, cleared, cleared.Length > 0 ? keep : null) : null;
        StartOver();
    }

    private void StartOver()
    {
        Answers.Forget();
        Refresh();
    }

    private void Store()
    {
        static string[] Ids(IEnumerable<OpenFile> files) => [.. files.Select(file => file.Id).Distinct()];
        browser.InvokeVoid(
            "workspace.store",
            JsonSerializer.Serialize(new(Desk, History.WorthStoring), Messages.Default.StoredDesk),
            Ids(Desk.AllFiles().Concat(History.WorthStoring?.AllFiles() ?? [])),
            Ids(History.AllFiles)
        );
    }
}

/// <param name="News">What was done.</param>
/// <param name="Cleared">The choices and files that went with it.</param>
/// <param name="Keep">Does the same and keeps them; null if that makes no sense.</param>
internal sealed record Notice(string News, string[] Cleared, Action? Keep)
{
    /// <summary>Whether it came of a change in the text box, which may not be finished.</summary>
    public bool IsOfTyping { get; init; }
}
