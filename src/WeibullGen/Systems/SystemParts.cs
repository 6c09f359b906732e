namespace WeibullGen.Systems;

/// <summary>The parts of a system, numbered, with their lives brought to one unit.</summary>
internal sealed record SystemParts(IReadOnlyList<Part> All, string? Unit, IReadOnlyList<double> Factors)
{
    /// <summary>What was converted or assumed.</summary>
    public IEnumerable<string> Notes
    {
        get
        {
            foreach (
                IGrouping<double, Part> alike in All.Zip(Factors, (part, factor) => (part, factor))
                    .Where(each => each.factor != 1)
                    .GroupBy(each => each.factor, each => each.part)
            )
            {
                yield return $"The life of {Names(alike)} is converted from {Show.Plain(alike.First().Life.Unit!)}, "
                    + $"at {Show.Number(alike.Key)} {Show.Plain(Unit!)} to one.";
            }
            if (Unit is not null && All.Any(part => part.Life.Unit is not null) && Unitless(All) is [_, ..] unitless)
                yield return $"No unit is named for {Names(unitless)}, so {Show.Plain(Unit)} are assumed.";
        }
    }

    /// <param name="top">The system.</param>
    /// <param name="order">Names in the order that results keep; any other follows as it appears.</param>
    /// <param name="unit">The unit to convert to; null if all must agree.</param>
    /// <exception cref="BlockException">Two parts have one name, or the units do not go together.</exception>
    public static SystemParts Of(Block top, IEnumerable<string> order, string? unit)
    {
        Dictionary<string, Part> byName = [];
        List<Part> found = [];
        foreach (Part part in Within(top).OfType<Part>())
        {
            if (!byName.TryGetValue(part.Name, out Part? namesake))
            {
                found.Add(byName[part.Name] = part);
            }
            else if (namesake != part)
            {
                throw new BlockException(
                    part,
                    DataErrorKind.Ambiguous,
                    $"Two different parts are named {Show.Quote(part.Name)}. Rename one."
                );
            }
        }
        Part[] parts =
        [
            .. order
                .Where(byName.ContainsKey)
                .Concat(found.Select(part => part.Name))
                .Distinct()
                .Select(name => byName[name]),
        ];

        string? common = unit is null ? SharedUnit(parts) : UnitConversion.Name(unit);
        double[] factors = Array.ConvertAll(parts, part => Factor(part, common));
        if (Array.Exists(factors, factor => factor != 1) && Unitless(parts) is [var first, ..] unitless)
        {
            throw new BlockException(
                first,
                DataErrorKind.Ambiguous,
                $"Some lives are converted to {Show.Plain(common!)}, but no unit is named for {Names(unitless)}. "
                    + "Name it, as in weibull(2, 500, unit: \"hours\")."
            );
        }
        return new(parts.ToValueList(), common, factors.ToValueList());
    }

    /// <summary>A block and all within it, copies included, each once and in the order in which they appear.</summary>
    public static List<Block> Within(Block top)
    {
        (List<Block> all, HashSet<Block> seen) = ([], new(ByReference.Comparer));
        void Visit(Block block)
        {
            if (!seen.Add(block))
                return;
            all.Add(block);
            foreach (Block member in block is Copies copies ? [copies.Original] : (block as Junction)?.Members ?? [])
                Visit(member);
        }
        Visit(top);
        return all;
    }

    public static string Names(IEnumerable<Part> parts) => Show.QuoteAll(parts.Select(part => part.Name));

    /// <summary>A life for each part, in the system's unit.</summary>
    public ValueList<ILifeDistribution> Lives(Func<FittedLife, ILifeDistribution> choose) =>
        All.Zip(Factors, (part, factor) => RescaledLife.Of(choose(part.Life), factor)).ToValueList();

    public static Part[] Unitless(IEnumerable<Part> parts) =>
        [.. parts.Where(part => part is { IsFixed: false, Life.Unit: null })];

    // Days on the calendar are not hours of running, so only the user can say that a conversion holds.
    private static string? SharedUnit(Part[] parts)
    {
        Part[] firstOfEach =
        [
            .. parts
                .Where(part => part.Life.Unit is not null)
                .GroupBy(part => UnitConversion.Name(part.Life.Unit!), (_, alike) => alike.First()),
        ];
        if (firstOfEach is not [var one, var other, ..])
            return firstOfEach is [var only] ? UnitConversion.Name(only.Life.Unit!) : null;

        (string wanted, string given) = (one.Life.Unit!, other.Life.Unit!);
        string cure = UnitConversion.Factor(given, wanted) is { } factor
            ? $"If each of those is {Show.Number(factor)} {Show.Plain(wanted)}, set "
                + $"{ReadSettings.Unit} to the one that you "
                + "want, and the lives are converted. Otherwise give them in one unit."
            : "Give the lives in one unit.";
        throw new BlockException(
            other,
            DataErrorKind.Ambiguous,
            $"{Show.Quote(one.Name)} is in {Show.Plain(wanted)}, but {Show.Quote(other.Name)} is in "
                + $"{Show.Plain(given)}. {cure}"
        );
    }

    private static double Factor(Part part, string? unit) =>
        part.IsFixed || part.Life.Unit is not { } own
            ? 1
            : UnitConversion.Factor(own, unit!)
                ?? throw new BlockException(
                    part,
                    DataErrorKind.Ambiguous,
                    $"{Show.Quote(part.Name)} is in {Show.Plain(own)}, which cannot be converted to "
                        + $"{Show.Plain(unit!)}. "
                        + "Give the lives in one unit."
                );
}
