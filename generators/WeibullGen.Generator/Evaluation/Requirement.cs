using WeibullGen.Systems;

namespace WeibullGen.Generator;

/// <summary>One [Require...] attribute, checked against its model.</summary>
internal sealed class Requirement
{
    public const string Group = nameof(RequireBLifeAttribute.Group);

    private readonly AttributeUse attribute;
    private readonly FittedLife model;
    private readonly BoundOptions options;
    private readonly Subject subject;
    private readonly SettingValues given;

    private Requirement(AttributeUse attribute, FittedLife model, BoundOptions options)
    {
        (this.attribute, this.model, this.options, subject) = (attribute, model, options, SubjectOf(attribute, model));
        given = attribute.Values(BoundSettings.Confidence, BoundSettings.Bounds);
    }

    public static IEnumerable<Finding> CheckAll(
        ModelDeclaration declaration,
        BoundOptions options,
        string? group,
        Func<AttributeUse, (FittedLife Life, Finding? Caution)> lifeFor
    )
    {
        Finding?[] Check(AttributeUse attribute)
        {
            try
            {
                if (!AppliesTo(group, attribute))
                    return [];
                (FittedLife life, Finding? caution) = lifeFor(attribute);
                var requirement = new Requirement(attribute, life, options);
                return [requirement.Check(), caution, requirement.WeakConfidence(declaration.Model)];
            }
            catch (Exception problem) when (problem is ModelException or UsageException)
            {
                return [Catalogue.For(problem, attribute.At())];
            }
        }

        return declaration.All(ModelDeclaration.RequirementNames).SelectMany(Check).OfType<Finding>();
    }

    private static bool AppliesTo(string? group, AttributeUse attribute)
    {
        if (attribute[Group] is not string wanted)
            return true;
        return group is null
            ? throw Catalogue.InvalidArgument.Stop(
                attribute.At(Group),
                $"{Group} applies only to a model with By. Remove it."
            )
            : NumberText.Matches(group, wanted);
    }

    private static Subject SubjectOf(AttributeUse attribute, FittedLife model)
    {
        if (attribute.Name == "RequireShape")
        {
            if (model.Distribution.OneShape() is not { } shape)
            {
                throw Catalogue.InvalidArgument.Stop(
                    attribute.At(),
                    "This model has no one Weibull shape. Require a B-life or survival instead."
                );
            }
            return new("The shape", Rule.Positive, shape, model.ShapeBounds);
        }
        if (attribute.Name == "RequireSurvival")
        {
            double time = attribute.Number(0, "The time", Rule.Positive);
            return new(
                $"Survival at {Show.Exact(time)}{model.Where}",
                Rule.OpenProbability,
                model.Prior is null ? model.Distribution.Survival(time) : model.SurvivalBounds(time).Estimate,
                options => model.Survival(time, options)
            )
            {
                Age = time,
            };
        }
        double percent = attribute.Number(0, "The percentage", Rule.OpenPercent);
        return new(
            $"The B{Show.Exact(percent)} life{model.Where}",
            Rule.Positive,
            model.Prior is null ? model.Distribution.BLife(percent) : model.BLifeBounds(percent).Estimate,
            options => model.BLife(percent, options)
        );
    }

    private Finding? Check()
    {
        double? least = attribute.Number("AtLeast", subject.Rule);
        double? most = attribute["AtMost"] is double.PositiveInfinity ? null : attribute.Number("AtMost", subject.Rule);
        if ((least ?? most) is null)
        {
            throw Catalogue.InvalidArgument.Stop(
                attribute.At(),
                "The requirement has no limit, so it checks nothing. Set AtLeast."
            );
        }

        if (least > most)
        {
            throw Catalogue.InvalidArgument.Stop(
                attribute.At(),
                "AtLeast is above AtMost, so no model could pass. Correct them."
            );
        }

        if (!given.Has(BoundSettings.Confidence))
            attribute.Forbid("applies only with a Confidence", [BoundSettings.Bounds]);
        if (!model.HasEstimates && (!given.Has(BoundSettings.Confidence) || most is not null))
        {
            throw Catalogue.InvalidArgument.Stop(
                attribute.At(),
                "With no failure in its data, or in a part's, this model has only lower bounds. Set AtLeast and "
                    + "Confidence, and no AtMost."
            );
        }

        return (least is null ? null : Compare(new(least.Value, BoundSides.Lower)))
            ?? (most is null ? null : Compare(new(most.Value, BoundSides.Upper)));
    }

    private Finding? WeakConfidence(AttributeUse ofModel)
    {
        string name = BoundSettings.Confidence.Name;
        if ((given.Find(BoundSettings.Confidence) ?? model.WeibayesConfidence) is < 0.5 and var level)
        {
            return Catalogue.LowConfidence.At(
                attribute.Has(name) ? attribute.At(name) : attribute.At(),
                $"At {Show.Percent(level, 6)} confidence, a model can pass though its estimate fails. "
                    + $"If that is the risk that you accept, set {name} to {Show.Number(1 - level)}."
            );
        }

        if (attribute.Name == "RequireShape" && model.AssumedShape is { } assumed)
        {
            return Catalogue.GateOnEstimate.At(
                attribute.At(),
                $"This model takes its shape to be {Show.Number(assumed)}, so the requirement tests no data. "
                    + "Fit the shape, or remove the requirement."
            );
        }

        return ofModel.Has(name) && !given.Has(BoundSettings.Confidence) && model.WeibayesConfidence is null
            ? Catalogue.GateOnEstimate.At(
                attribute.At(),
                $"This requirement tests the estimate: the model's {name} sets only its constants' bounds. "
                    + $"To test a bound, set {name} here too."
            )
            : null;
    }

    private Finding? Compare(Limit limit)
    {
        string estimate = model.HasEstimates
            ? $"the estimate is {limit.Beside(subject.Estimate)}"
            : "some data has no failure";
        string shortfall = $"{subject.Name} must be {limit}, but {estimate}";
        string Cure() => Blame(limit) ?? "Add data, improve the part, or relax the requirement.";
        Finding Unmet(string message) => Catalogue.UnmetRequirement.At(attribute.At(limit.Argument), message);
        if (!given.Has(BoundSettings.Confidence))
            return limit.IsMetBy(subject.Estimate) ? null : Unmet($"{shortfall}. {Cure()}");

        Bounds bounds = BoundsAt(limit.Side, Method());
        if (limit.IsMetBy(bounds))
            return null;
        string message =
            $"{shortfall} and its {Show.Percent(bounds.Confidence, 6)} {limit.Describe(bounds, subject.Rule)}. "
            + Unseen(bounds, limit)
            + Cure();
        if (
            bounds.Method == BoundMethod.Calibrated
            && model.Gates(BoundMethod.Likelihood)
            && BoundsAt(limit.Side, BoundMethod.Likelihood) is var profile
            && limit.IsMetBy(profile)
        )
        {
            string wayBack = $"{BoundSettings.Bounds.Name} = {BoundSettings.Bounds.ToCSharp(BoundMethod.Likelihood)}";
            message +=
                $" The {limit.Describe(profile, subject.Rule)}, which would pass, "
                + "but with few failures that bound misses more "
                + $"often than it says. To gate on it anyway, set {wayBack}.";
        }
        return Unmet(message);
    }

    private string? Blame(Limit limit) =>
        model is SystemLife system && limit.Side == BoundSides.Lower
            ? SystemBlame.Of(
                system,
                subject.Age ?? limit.Value,
                limit.IsMetBy(subject.Estimate) ? given.Get(BoundSettings.Confidence) : null,
                options.Cancellation
            )
            : null;

    // A regression's data is at other conditions, where the same ages mean something else.
    private string Unseen(Bounds bounds, Limit limit)
    {
        bool isBounded = limit.Side == BoundSides.Lower ? bounds.HasLower : bounds.HasUpper;
        double age = subject.Age ?? (attribute.Name == "RequireBLife" ? limit.Value : 0);
        return model is { Where: "", LastAge: { } last } && (!isBounded || age > last)
            ? $"The last age in the data is {Show.Number(last)}, and it does not settle what happens later. "
            : "";
    }

    private BoundMethod Method() => given.Find(BoundSettings.Bounds) ?? BoundMethod.Calibrated;

    private Bounds BoundsAt(BoundSides side, BoundMethod method)
    {
        if (!model.Gates(BoundMethod.Calibrated))
        {
            throw Catalogue.NoBoundsForConfidence.Stop(
                attribute.At(BoundSettings.Confidence.Name),
                "A confidence needs bounds, and this model has none. "
                    + "Remove Confidence, or fit lives by maximum likelihood. A Weibayes model is itself a bound."
            );
        }
        if (!model.Gates(method))
        {
            throw Catalogue.NoBoundsForConfidence.Stop(
                attribute.At(BoundSettings.Bounds.Name),
                $"This model has no {Bounds.Describe(method)} bounds. Remove Bounds."
            );
        }
        BoundOptions asked = options
            .WithMethod(method)
            .WithConfidence(given.Get(BoundSettings.Confidence))
            .WithSides(side);
        return model.WhyNoGate(asked) is { } reason
            ? throw Catalogue.NoBoundsForConfidence.Stop(attribute.At(BoundSettings.Confidence.Name), reason)
            : subject.Bounds(asked);
    }

    private sealed record Subject(string Name, Rule Rule, double Estimate, Func<BoundOptions, Bounds> Bounds)
    {
        /// <summary>The age of which it speaks, if it names one.</summary>
        public double? Age { get; init; }
    }

    private sealed record Limit(double Value, BoundSides Side)
    {
        public string Argument => IsLower ? "AtLeast" : "AtMost";

        private bool IsLower => Side == BoundSides.Lower;

        public bool IsMetBy(double value) => IsLower ? value >= Value : value <= Value;

        public bool IsMetBy(Bounds bounds) => IsMetBy(IsLower ? bounds.Lower : bounds.Upper);

        /// <summary>Six digits, unless they would make a miss look like a pass.</summary>
        public string Beside(double value) =>
            Show.Number(value) == Show.Number(Value) ? Show.Exact(value) : Show.Number(value);

        public string Describe(Bounds bounds, Rule rule)
        {
            (string end, bool exists, double value) = IsLower
                ? ("lower", bounds.HasLower, bounds.Lower)
                : ("upper", bounds.HasUpper, bounds.Upper);
            string shown = exists || rule == Rule.OpenProbability ? Beside(value) : "unbounded";
            return $"{Bounds.Describe(bounds.Method)} {end} bound is {shown}";
        }

        public override string ToString() => $"at {(IsLower ? "least" : "most")} {Show.Exact(Value)}";
    }
}
