using WeibullGen.Systems;

namespace WeibullGen.Generator;

/// <summary>Takes a system from its declaration, and its parts' fits, to its numbers.</summary>
internal static class SystemEvaluator
{
    // Each is two lines of one generated method, and a longer one would not be optimised.
    private const int MostSteps = 1000;

    private static readonly string[] Allowed =
    [
        SystemDeclaration.AttributeName,
        .. ModelDeclaration.RequirementNames,
        .. ModelDeclaration.TableNames,
    ];

    public static Evaluation Evaluate(SystemInput input, CancellationToken cancellation)
    {
        ModelDeclaration declaration = input.System.Declaration;
        if (declaration.Problem is not null)
            return new(declaration.Type, null, new[] { declaration.Problem }.ToValueList());
        try
        {
            var references = ReferenceResolver.Among(input.Models);
            declaration = references.Resolve(declaration);
            if (declaration.Attributes.FirstOrDefault(use => !Allowed.Contains(use.Name)) is { } stray)
            {
                throw Catalogue.TwoSources.Stop(
                    stray.At(),
                    $"A system takes its life from its parts, so [{stray.Name}] does not apply. Put it on a part."
                );
            }

            SystemLife system = Solve(input, declaration, cancellation);
            BoundOptions bounds = BoundSettings.Table.Apply(
                BoundOptions.Default.WithCancellation(cancellation),
                declaration.Model.Values(BoundSettings.Confidence)
            );
            Evaluated model = ModelEvaluator.WithUnit(Numbers(system, declaration, bounds), declaration);
            IEnumerable<Finding> unmet = Requirement.CheckAll(declaration, bounds, null, requirement =>
            {
                requirement.Forbid(
                    "does not apply to a system, whose text gives each part its conditions",
                    [ReadSettings.Use]
                );
                return (system, null);
            });
            return new(
                declaration.Type,
                model,
                Doubts(system, declaration)
                    .Concat(unmet)
                    .Concat(references.MixedUnits(declaration, model))
                    .ToValueList()
            );
        }
        catch (Exception problem) when (problem is not OperationCanceledException)
        {
            Finding finding = problem is ReadException unread
                ? InText(unread.Error, input.System)
                : Catalogue.For(problem, declaration.Model.At());
            return new(declaration.Type, null, new[] { finding }.ToValueList());
        }
    }

    private static SystemLife Solve(SystemInput input, ModelDeclaration declaration, CancellationToken cancellation)
    {
        var assembler = new SystemAssembler(input);
        WrittenSystem written = assembler.Assemble();
        if (declaration.Unit is { } own && assembler.Used.Find(part => part.Model.UserUnit != own).Name is { } other)
        {
            throw Catalogue.UnusableUnit.Stop(
                declaration.Model.At("UnitType"),
                $"{Show.Quote(other)} does not have the UnitType {own.Name}, and nothing converts it. Set it there too."
            );
        }

        TimeUnit unit = declaration.Model.Choice<TimeUnit>("Unit") ?? TimeUnit.None;
        Outcome<SystemLife> solved = SystemLife.Of(
            written,
            unit == TimeUnit.None ? null : unit.ToString().ToLowerInvariant(),
            DiagramLimits.Small,
            cancellation
        );
        SystemLife system = solved.IsSuccess ? solved.Value : throw new ReadException(solved.Error);
        if (system.Parts.FirstOrDefault(part => part.RepairTime is not null) is { } repaired)
        {
            throw Refuse(
                written,
                repaired,
                "A generated system has no availability, so repair does nothing. Remove it."
            );
        }
        if (!system.IsTimed)
            throw Refuse(written, null, "Every part is fixed, so the system has no life. Give it a part that ages.");
        if (system.Exact.Structure.Steps > MostSteps)
        {
            throw Refuse(
                written,
                null,
                $"The system needs over {Show.Count(MostSteps)} steps of arithmetic, which is too many to "
                    + "generate. Solve it at run time, with SystemLife.Of."
            );
        }
        return system;
    }

    private static ReadException Refuse(WrittenSystem written, Block? culprit, string message) =>
        new(written.Locate(culprit, new(DataErrorKind.BadLayout, message)));

    private static EvaluatedSystem Numbers(SystemLife system, ModelDeclaration declaration, BoundOptions bounds)
    {
        if (!system.HasDraws && declaration.Model.Has(BoundSettings.Confidence.Name))
        {
            throw Catalogue.NoBoundsForConfidence.Stop(
                declaration.Model.At(BoundSettings.Confidence.Name),
                "No part is fitted by maximum likelihood, so the system has no bounds. Remove Confidence."
            );
        }
        ValueList<Estimate> statistics = Estimates.Statistics(
            system.Distribution,
            system.HasDraws ? system.Mean(bounds) : null,
            percent => system.HasDraws ? system.BLife(percent, bounds) : null
        );
        IEnumerable<string> remarks =
        [
            "Its units fail independently, and are not repaired.",
            .. system.Notes,
            .. system.Warnings.Select(warning => "Warning: " + Advice.WithoutOptions.Explain(warning)),
        ];
        return new(system.Exact, system.Numbered, statistics, remarks.ToValueList())
        {
            Confidence = system.HasDraws ? bounds.Confidence : null,
            UnitName = system.Unit,
            Lookup = ModelEvaluator.Lookup(new MortalLife(system.Distribution), declaration, bounds.Cancellation),
            LifeTable = ModelEvaluator.LifeTable(system.Distribution, declaration),
        };
    }

    // A part's own warnings stand on its own type, but not one about the conditions that it is given here.
    private static IEnumerable<Finding> Doubts(SystemLife system, ModelDeclaration declaration)
    {
        foreach (FitWarning warning in system.Warnings)
        {
            bool isOfSystem =
                warning.Code == FitWarningCode.DoubtfulStructure
                || (warning.Code == FitWarningCode.PartTakenAsExact && system.HasDraws);
            if (isOfSystem || warning.Code == FitWarningCode.Extrapolation)
            {
                yield return (isOfSystem ? Catalogue.DoubtfulSystem : Catalogue.ExtrapolatedUse).At(
                    declaration.Model.At(0),
                    warning.Message
                );
            }
        }
    }

    private static Finding InText(DataError error, SystemDeclaration system)
    {
        Place place = system.Declaration.Model.At(0);
        if (error is { Line: { } line, Characters: (int start, > 0 and var length) })
            place = place with { Word = WordPlace.Of(Tokenizer.Lines(system.Text), line, start, length) };
        return Catalogue.BadSystem.At(place, error.Message) with { Correction = error.Slip?.Nearest };
    }
}
