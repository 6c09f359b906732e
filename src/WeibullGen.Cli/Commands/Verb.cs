namespace WeibullGen.Cli;

/// <summary>One command of the tool.</summary>
internal abstract class Verb(string name, string description, params string[] examples) : Command(name, description)
{
    public string[] Examples => examples;

    public abstract int Run(ParseResult call, Terminal terminal);

    /// <summary>The value, or an exit with code 1.</summary>
    public static T Need<T>(Outcome<T> outcome) => outcome.IsSuccess ? outcome.Value : throw new ReadException(outcome.Error);

    protected void AddAll(params Option[] options)
    {
        foreach (Option option in options)
            Add(option);
    }
}
