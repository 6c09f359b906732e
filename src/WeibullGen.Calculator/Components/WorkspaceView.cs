using Microsoft.AspNetCore.Components;

namespace WeibullGen.Calculator.Components;

/// <summary>A part of the page that is drawn again whenever the workspace changes.</summary>
public abstract class WorkspaceView : ComponentBase, IDisposable
{
    [Inject]
    internal Workspace Workspace { get; set; } = null!;

    internal Inputs Inputs => Workspace.Inputs;

    internal Answers Answers => Workspace.Answers;

    public void Dispose()
    {
        Workspace.Changed -= StateHasChanged;
        GC.SuppressFinalize(this);
    }

    internal bool IsMentioned(Setting setting) => Answers.Answer?.Mentions?.Contains(setting.Name) == true;

    /// <summary>Whether to offer a choice: the last answer would have taken it, or it is the one made.</summary>
    internal bool Applies(Setting setting, string choice) =>
        Inputs[setting] == choice || !IsIdle(SettingValues.IdleChoice(setting, choice));

    internal bool IsIdle(string name) => Answers.LastSound?.Idle?.Contains(name) == true;

    protected override void OnInitialized() => Workspace.Changed += StateHasChanged;
}
