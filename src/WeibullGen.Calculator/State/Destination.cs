namespace WeibullGen.Calculator;

/// <summary>A slot of an analysis.</summary>
internal sealed record Destination(Analysis Analysis, string Slot)
{
    /// <summary>
    /// Where a file that was aimed at no slot of its own could go. If there are several places, the user is asked.
    /// </summary>
    /// <param name="shown">The analysis on show; null for the calculator.</param>
    /// <param name="inputs">What that has open.</param>
    /// <param name="name">The file's name.</param>
    /// <param name="isModel">Whether it starts as a saved model does.</param>
    /// <param name="isDropped">False if it was chosen as the data.</param>
    public static Destination[] For(Analysis? shown, Inputs inputs, string name, bool isModel, bool isDropped)
    {
        Analysis First(Func<Analysis, bool> takes) =>
            shown is not null && takes(shown) ? shown : Workspace.Analyses.First(takes);
        bool isSystem = SystemFile.IsNamedSo(name) || name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);
        if (isSystem || (shown?.File is { IsTable: false } && !isDropped))
            return [new(First(each => each.File is { IsTable: false }), Slots.Data)];
        if (shown?.File is { IsTable: false })
            return [new(shown, Slots.OfPart(name))];
        if (isModel)
        {
            Analysis taker = shown?.ModelFile is null
                ? First(each => each is { ModelFile: not null, File: not null })
                : shown;
            return [new(taker, Slots.Model)];
        }

        var data = new Destination(First(each => each.File is not null), Slots.Data);
        if (!isDropped || data.Analysis != shown || inputs.FileIn(Slots.Data) is null)
            return [data];
        return
        [
            data,
            .. shown.Settings.OfType<FileSetting>().Select(file => new Destination(shown, file.Name)),
            .. inputs.TakesParts ? [new Destination(shown, Slots.OfPart(name))] : (Destination[])[],
        ];
    }
}
