using System.Globalization;

namespace WeibullGen.Systems;

/// <summary>Reads a static fault tree in the Open-PSA Model Exchange Format, as blocks.</summary>
internal sealed class FaultTreeReader
{
    private const string Gate = "gate";
    private const string BasicEvent = "basic-event";
    private const string Parameter = "parameter";

    private static readonly string[] Containers = ["opsa-mef", "define-fault-tree", "model-data"];
    private static readonly string[] Remarks = ["label", "attributes"];
    private static readonly string[] PlainUnits = ["hours", "hours-1", "float", "int", "demands"];

    private readonly Dictionary<(string Kind, string Name), XmlItem> definitions = [];
    private readonly List<(string Kind, string Name)> order = [];
    private readonly Dictionary<XmlItem, Block> made = new(ByReference.Comparer);
    private readonly List<string> path = [];

    /// <exception cref="ReadException">It is no such tree.</exception>
    public static WrittenSystem Read(TextReader text, string? top)
    {
        var document = XmlItem.Read(text);
        if (document.Tag != Containers[0])
        {
            throw Refuse(
                document,
                $"An Open-PSA file starts with <{Containers[0]}>, but this starts with {Tag(document)}."
            );
        }
        var reader = new FaultTreeReader();
        reader.Collect(document);
        return new(reader.Defined(reader.Top(top), 0), [.. reader.Names(BasicEvent)]) { IsFaultTree = true };
    }

    private static string Tag(XmlItem item) => $"<{Show.Quote(item.Tag).Trim('"')}>";

    private static ReadException Refuse(XmlItem item, string message) =>
        new(new DataError(DataErrorKind.BadLayout, message, item.Line, item.Column));

    private static ReadException Unsupported(XmlItem item, string supported) =>
        Refuse(item, $"{Tag(item)} is not supported. {supported}");

    private static string Attribute(XmlItem item, string name) =>
        item.Attributes.TryGetValue(name, out string? value) && value.Trim() is { Length: > 0 } trimmed
            ? trimmed
            : throw Refuse(item, $"{Tag(item)} needs a {name} attribute.");

    private static XmlItem[] Content(XmlItem item, int? count = null)
    {
        XmlItem[] content = [.. item.Children.Where(child => !Remarks.Contains(child.Tag))];
        if (count is { } wanted && content.Length != wanted)
            throw Refuse(item, $"{Tag(item)} must hold {Show.Count(wanted, "element")}, but holds {content.Length}.");
        return content;
    }

    private IEnumerable<string> Names(string kind) => order.Where(key => key.Kind == kind).Select(key => key.Name);

    private void Collect(XmlItem container)
    {
        foreach (XmlItem item in Content(container))
        {
            if (container.Tag == Containers[0] && Containers.Skip(1).Contains(item.Tag))
            {
                Collect(item);
                continue;
            }
            if (item.Tag is not ("define-" + Gate or "define-" + BasicEvent or "define-" + Parameter))
                throw Unsupported(item, "Only gates, basic events and parameters of static fault trees are read.");

            (string Kind, string Name) key = (item.Tag.Substring("define-".Length), Attribute(item, "name"));
            if (definitions.TryGetValue(key, out XmlItem? first))
                throw Refuse(item, $"{Show.Quote(key.Name)} is defined twice; first on line {first.Line}. Rename one.");
            definitions[key] = item;
            order.Add(key);
        }
    }

    private XmlItem Top(string? asked)
    {
        if (asked is not null)
        {
            return definitions.TryGetValue((Gate, asked), out XmlItem? gate)
                ? gate
                : throw WrittenSystem.NoSuchBlock(asked, Names(Gate));
        }

        HashSet<string> used = [];
        Stack<XmlItem> waiting = new(Names(Gate).SelectMany(name => definitions[(Gate, name)].Children));
        while (waiting.Count > 0)
        {
            XmlItem item = waiting.Pop();
            if (item.Tag is Gate or "event")
                used.Add(Attribute(item, "name"));
            item.Children.ForEach(waiting.Push);
        }

        // If every gate is used, there is a cycle, which reading from any gate's user would name.
        string[] tops = [.. Names(Gate).Where(name => !used.Contains(name))];
        return (tops, Names(Gate).FirstOrDefault()) switch
        {
            (_, null) => throw new ReadException(DataErrorKind.TooLittleData, "The file defines no gate."),
            ([var only], _) => definitions[(Gate, only)],
            ([], var first) => throw Cycle(first),
            _ => throw ReadException.Ambiguous(
                $"The file has {tops.Length} top gates: {Show.QuoteAll(tops)}. Choose one with {SystemSettings.Block}."
            ),
        };
    }

    private ReadException Cycle(string gate)
    {
        foreach (string name in Names(Gate))
            Defined(definitions[(Gate, name)], 0);
        return Refuse(definitions[(Gate, gate)], "Every gate is an input of another, so none is the top.");
    }

    private XmlItem Find(XmlItem reference, params string[] kinds)
    {
        string name = Attribute(reference, "name");
        foreach (string kind in kinds)
        {
            if (definitions.TryGetValue((kind, name), out XmlItem? definition))
                return definition;
        }
        throw Refuse(
            reference,
            $"No {Show.List(kinds, "or")} is defined as "
                + $"{Show.Quote(name)}{Misspelling.Hint(name, kinds.SelectMany(Names))}."
        );
    }

    private Block Defined(XmlItem definition, int depth)
    {
        if (made.TryGetValue(definition, out Block? known))
            return known;
        string name = Attribute(definition, "name");
        if (definition.Tag == "define-" + BasicEvent)
            return made[definition] = Event(name, definition);
        if (path.Contains(name))
            throw Refuse(definition, WrittenSystem.Cycle([.. path.SkipWhile(each => each != name), name]));

        path.Add(name);
        Block block = Formula(Content(definition, 1)[0], depth + 1);
        path.RemoveAt(path.Count - 1);
        return made[definition] = block.Name is null ? block.Named(name) : block;
    }

    // A tree says how the system fails, and blocks how it works: so "or" is a series.
    private Block Formula(XmlItem item, int depth)
    {
        if (depth > 2 * Block.DeepestNesting)
            throw Refuse(item, Junction.TooDeep);
        if (item.Tag is Gate or BasicEvent or "event")
            return Defined(item.Tag == "event" ? Find(item, Gate, BasicEvent) : Find(item, item.Tag), depth);

        (JunctionKind kind, int? count) = item.Tag switch
        {
            "or" => (JunctionKind.Series, (int?)null),
            "and" => (JunctionKind.Parallel, null),
            "atleast" => (JunctionKind.AtLeast, null),
            "not" => (JunctionKind.Not, 1),
            "xor" => (JunctionKind.Xor, 2),
            _ => throw Unsupported(item, "A gate is an and, or, atleast, not or xor of gates and basic events."),
        };
        XmlItem[] inputs = Content(item, count);
        if (inputs.Length == 0)
            throw Refuse(item, $"{Tag(item)} needs at least one input.");
        int working = kind == JunctionKind.AtLeast ? inputs.Length - FailuresNeeded(item, inputs.Length) + 1 : 0;
        var members = new Block[inputs.Length];
        for (int i = 0; i < inputs.Length; i++)
            members[i] = Formula(inputs[i], depth + 1);
        return Junction.Problem(kind, working, members) is { } problem
            ? throw Refuse(item, problem)
            : new Junction(kind, members, working);
    }

    private static int FailuresNeeded(XmlItem item, int inputs)
    {
        string text = Attribute(item, "min");
        return
            int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int least)
            && least >= 1
            && least <= inputs
            ? least
            : throw Refuse(
                item,
                $"min must be from 1 to the {Show.Count(inputs, "input")} given, but is {Show.Quote(text)}."
            );
    }

    private Part Event(string name, XmlItem definition)
    {
        if (Content(definition) is [])
            throw Refuse(definition, $"The basic event {Show.Quote(name)} has no probability. Give it one.");
        XmlItem law = Followed(Content(definition, 1)[0]);
        switch (law.Tag)
        {
            case "exponential":
                XmlItem[] given = Content(law, 2);
                double mean = 1 / Number(given[0], Rule.NotNegative, "The rate");
                return Scalar.IsFinite(mean) ? AtTime(name, new Weibull(1, mean), given[1]) : Part.Fixed(name, 0);
            case "Weibull":
                given = Content(law, 4);
                double scale = Number(given[0], Rule.Positive, "The scale");
                double shape = Number(given[1], Rule.Positive, "The shape");
                return AtTime(
                    name,
                    new Weibull(shape, scale, Number(given[2], Rule.NotNegative, "The shift")),
                    given[3]
                );
            default:
                return Part.Fixed(name, Number(law, Rule.Probability, "A probability"));
        }
    }

    // The format counts time in hours unless it says otherwise.
    private Part AtTime(string name, Weibull life, XmlItem time) =>
        InPlainUnit(Followed(time)).Tag == "system-mission-time"
            ? Part.Known(name, life).WithUnit("hours")
            : Part.Fixed(name, life.Cdf(Number(time, Rule.NotNegative, "The time")));

    private double Number(XmlItem expression, Rule rule, string what)
    {
        XmlItem item = Followed(expression);
        if (item.Tag is not ("float" or "int"))
        {
            throw Unsupported(
                item,
                "A basic event is a number, an exponential or a Weibull, of numbers and parameters."
            );
        }
        string text = Attribute(item, "value");
        if (
            !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            || double.IsNaN(value)
        )
        {
            throw Refuse(item, $"{what} must be a number, but is {Show.Quote(text)}.");
        }
        return rule.Allows(value) ? value : throw Refuse(item, rule.Complaint(what, value));
    }

    private XmlItem Followed(XmlItem item)
    {
        for (int hops = 0; item.Tag == Parameter; hops++)
        {
            if (hops > Block.DeepestNesting)
                throw Refuse(item, $"The parameter {Show.Quote(Attribute(item, "name"))} never leads to a number.");
            item = Content(InPlainUnit(Find(InPlainUnit(item), Parameter)), 1)[0];
        }
        return item;
    }

    private static XmlItem InPlainUnit(XmlItem item) =>
        item.Attributes.TryGetValue("unit", out string? unit) && !PlainUnits.Contains(unit)
            ? throw Refuse(
                item,
                $"The unit {Show.Quote(unit)} is not supported. Give times in hours, and rates per hour."
            )
            : item;
}
