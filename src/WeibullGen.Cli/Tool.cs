using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace WeibullGen.Cli;

/// <summary>The weibull command: exit 0 on success, 1 for data that cannot be read or fitted, 2 for a wrong call.</summary>
internal static class Tool
{
    public static int Run(string[] args, Terminal terminal)
    {
        (string Name, Func<Verb> Create)[] verbs =
        [
            ("calc", () => new CalcVerb()),
            ("fit", () => new FitVerb()),
            ("compare", () => new CompareVerb()),
            ("warranty", () => new WarrantyVerb()),
            ("replace", () => new ReplaceVerb()),
            ("demonstrate", () => new DemonstrateVerb()),
            ("wind", () => new WindVerb()),
        ];
        var root = new Command("weibull", "Weibull life-data analysis: fit failure records, and plan with the result.")
        {
            new HelpOption(),
            new VersionOption(),
        };
        // Only the verb that was called is built, to keep start-up short.
        string? called = args.Length > 0 && Array.Exists(verbs, verb => verb.Name == args[0]) ? args[0] : null;
        foreach ((string name, Func<Verb> create) in verbs)
        {
            if (called is null || called == name)
                root.Subcommands.Add(create());
        }
        ParseResult call = root.Parse(args, new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        try
        {
            return call.Errors.Count > 0
                    ? throw new UsageException(
                        called is null
                            ? $"Give a command{(args.Length == 0 ? "" : ", not " + Show.Quote(args[0]))}: {string.Join(", ", verbs.Select(verb => verb.Name))}."
                            : call.Errors[0].Message
                    )
                : call.Action is HelpAction or SynchronousCommandLineAction { Terminating: true } ? Explain(call, terminal)
                : ((Verb)call.CommandResult.Command).Run(call, terminal);
        }
        catch (Exception problem) when (problem is UsageException or ArgumentException)
        {
            terminal.Complain($"{problem.Message.Split(" (Parameter '")[0]} See weibull {called}{(called is null ? "" : " ")}--help.");
            return 2;
        }
        catch (Exception problem) when (problem is ReadException or IOException or UnauthorizedAccessException)
        {
            terminal.Complain(problem.Message);
            return 1;
        }
    }

    private static int Explain(ParseResult call, Terminal terminal)
    {
        if (call.Action is not HelpAction help)
        {
            terminal.Out.WriteLine(typeof(Tool).Assembly.GetName().Version!.ToString(3));
            return 0;
        }
        help.MaxWidth = 110;
        call.Invoke(new() { Output = terminal.Out, Error = terminal.Error });
        terminal.Out.WriteLine("Examples:");
        foreach (
            string example in (call.CommandResult.Command as Verb)?.Examples
                ?? call.CommandResult.Command.Subcommands.OfType<Verb>().Select(verb => verb.Examples[0])
        )
        {
            terminal.Out.WriteLine("  weibull " + example);
        }

        return 0;
    }
}

/// <summary>A wrong call.</summary>
internal sealed class UsageException(string message) : Exception(message);
