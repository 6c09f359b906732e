namespace WeibullGen.Analyses;

/// <summary>A call and every file that it read: all that is needed to make its report again.</summary>
internal sealed class Provenance(TypedCall call)
{
    private const string Data = "Data";
    private const string Model = "Saved model";

    private readonly List<UsedFile> files = [];

    public TypedCall Call => call;

    public IReadOnlyList<UsedFile> Files => files;

    /// <summary>The name of the file that the report is about.</summary>
    public string? Subject => (files.Find(file => file.Role == Data) ?? files.FirstOrDefault())?.Name;

    /// <summary>The same request, with each file noted here as it is read.</summary>
    public Request Watch(Request request) =>
        request with
        {
            File = request.File is { } data ? new Watched(data, Data, files) : null,
            ModelFile = request.ModelFile is { } model ? new Watched(model, Model, files) : null,
            Opener = file => new Watched(request.Opener!(file), Labels.Of(file.Setting.Name), files),
        };

    private sealed class Watched(IDataSource source, string role, List<UsedFile> files) : IDataSource
    {
        private bool isNoted;

        public string Name => source.Name;

        public string? Path => source.Path;

        public bool IsWorkbook => source.IsWorkbook;

        public string Digest() => source.Digest();

        public T Read<T>(Func<TextReader, T> read, bool again = false)
        {
            if (!isNoted && new UsedFile(role, Name, Digest()) is var file && !files.Contains(file))
                files.Add(file);
            isNoted = true;
            return source.Read(read, again);
        }

        public IDataSource Beside(string other, string? otherSheet) =>
            new Watched(source.Beside(other, otherSheet), "Part", files);
    }
}

/// <param name="Role">What it was used for.</param>
/// <param name="Name">Its name.</param>
/// <param name="Digest">The SHA-256 of its bytes.</param>
internal sealed record UsedFile(string Role, string Name, string Digest);
