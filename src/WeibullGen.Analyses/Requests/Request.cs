using WeibullGen.Systems;

namespace WeibullGen.Analyses;

/// <summary>What a user asks of an analysis.</summary>
/// <param name="Given">The settings.</param>
/// <param name="File">The data file, if one was given.</param>
internal sealed record Request(SettingValues Given, IDataSource? File)
{
    /// <summary>The file of a saved model, if one was given.</summary>
    public IDataSource? ModelFile { get; init; }

    /// <summary>Takes the rows that an analysis writes as it runs; null if they are not wanted.</summary>
    public TextWriter? Rows { get; init; }

    public Func<FurtherFile, IDataSource>? Opener { get; init; }

    /// <summary>The shell's own limits on reading, to which the user's settings are added.</summary>
    public ReadOptions Limits { get; init; } = ReadOptions.Default;

    /// <summary>The shell's own limits on solving a system.</summary>
    public DiagramLimits SystemLimits { get; init; } = DiagramLimits.Default;

    public FitCache Cache { get; init; } = new();

    public ReadOptions ReadOptions => ReadSettings.Table.Apply(Limits, Given);

    /// <summary>With no main file, the main file's choice of sheet serves for this one.</summary>
    public IDataSource Open(FileSetting file) =>
        Opener!(new(file, Given.Get(file)!, File is null && !Given.Has(file.Sheet) ? ReadSettings.Sheet : file.Sheet));

    public DataFile ReadLives() => File!.Read(text => LifeDataReader.Read(text, ReadOptions)).OrStop();

    /// <summary>
    /// For an analysis that takes a file or parameters in its place: refuses the settings of whichever was not chosen.
    /// </summary>
    public void FileOrParameters(Setting[] ofFile, Setting[] parameters)
    {
        if (File is null)
            Given.Forbid("needs a data file", ofFile);
        else if (ModelFile is not null)
            throw new UsageException("A saved model takes the place of a data file; give one or the other.");
        else
            Given.Forbid("takes the place of a data file; give one or the other", parameters);
    }
}

/// <param name="Setting">The setting that names it.</param>
/// <param name="Path">That setting's value.</param>
/// <param name="SheetOption">The setting that names its sheet.</param>
internal sealed record FurtherFile(FileSetting Setting, string Path, TextSetting SheetOption);

/// <summary>A file, however a shell came by it.</summary>
internal interface IDataSource
{
    /// <summary>Its name, for titles.</summary>
    string Name { get; }

    /// <summary>The path by which a declaration can name it; null if it has none.</summary>
    string? Path { get; }

    /// <summary>Known once it has been read.</summary>
    bool IsWorkbook { get; }

    /// <summary>The SHA-256 of its bytes, in hexadecimal. It must be asked for before the file is read.</summary>
    string Digest();

    /// <summary>Reads it as text. <paramref name="again"/> says that another read will follow.</summary>
    T Read<T>(Func<TextReader, T> read, bool again = false);

    /// <summary>Another file, by a path from where this one is.</summary>
    IDataSource Beside(string other, string? otherSheet);
}

internal static class OutcomeExtensions
{
    /// <summary>The value; a failure ends the analysis.</summary>
    public static T OrStop<T>(this Outcome<T> outcome) =>
        outcome.IsSuccess ? outcome.Value : throw new ReadException(outcome.Error);

    /// <summary>
    /// Conditions of use as values. Only the data can show that a level is unknown; any other fault is in the call.
    /// </summary>
    public static double[] OrRefuseUse(this Outcome<double[]> values) =>
        values.Error is { Kind: not DataErrorKind.BadCell } wrong
            ? throw new UsageException($"{ReadSettings.Use}: {wrong.Message}")
            : values.OrStop();
}
