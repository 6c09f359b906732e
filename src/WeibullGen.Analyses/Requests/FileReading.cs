namespace WeibullGen.Analyses;

/// <summary>A file as an analysis reads it, before anything is fitted.</summary>
/// <param name="Contents">What it holds, in a few words.</param>
/// <param name="Notes">The reader's notes.</param>
/// <param name="WriteTidy">Writes the same in the plainest layout.</param>
internal sealed record FileReading(string Contents, IEnumerable<Note> Notes, Action<TextWriter> WriteTidy)
{
    public static FileReading Of(DataFile file, IReadOnlyList<CovariateColumn>? covariates = null) =>
        new(file.Table is { } table ? Show.Count(table.Points.Count, "row") : $"{file.Data}", file.Remarks, output =>
            TidyCsv.Write(output, [new([], file)], covariates ?? [])
        );

    public static FileReading Of(List<FileGroup> groups)
    {
        DataFile[] files = [.. groups.Select(group => group.File.OrStop())];
        return groups is [{ Cells: [] }]
            ? Of(files[0])
            : new(
                $"{Show.Count(groups.Sum(group => group.Rows), "row")} in {Show.Count(groups.Count, "group")}",
                files.SelectMany(file => file.Remarks).Distinct(),
                output =>
                    TidyCsv.Write(output, [.. groups.Zip(files, (group, file) => new TidyGroup(group.Cells, file))], [])
            );
    }
}
