namespace WeibullGen.Simulations;

/// <summary>How a saved model fares on one random design, in gates and in checks against new records.</summary>
/// <param name="Design">The design.</param>
/// <param name="Gate">The misses of its 95% lower bound on B10 in use.</param>
/// <param name="Alike">How often it is rejected by a second sample of the same design.</param>
/// <param name="Larger">The same for a sample 20 times as large.</param>
/// <param name="Halved">How often that sample rejects it, if every life is half as long.</param>
internal sealed record SavedTrial(RandomDesign Design, double Gate, double Alike, double Larger, double Halved)
{
    private const int MostRefusals = 100;
    private const int Times = 20;

    private static readonly BoundOptions Lower = BoundOptions
        .Default.WithMethod(BoundMethod.Calibrated)
        .WithSides(BoundSides.Lower);

    /// <summary>The table of docs/simulations.md, on the designs of the calibrated bounds' own table.</summary>
    public static IEnumerable<string[]> Table()
    {
        const int FirstSeed = 1001;
        const int Count = 7;
        const int Samples = 400;

        // A check takes no steps, and these two models take seconds to save.
        IEnumerable<SavedTrial> trials = Enumerable
            .Range(FirstSeed, 10 * Count)
            .Select(seed => new RandomDesign(seed))
            .Where(design => design is { IsStepped: false, Model: not (LifeModel.Mixture or LifeModel.Competing) })
            .Select(design => Of(design, Samples))
            .OfType<SavedTrial>();
        yield return
        [
            "Seed",
            "Design",
            "Gate misses",
            "Rejected",
            "Rejected by 20 times the units",
            "And if life has halved",
        ];
        foreach (SavedTrial trial in trials.Take(Count))
        {
            double[] shares = [trial.Gate, trial.Alike, trial.Larger, trial.Halved];
            yield return [$"{trial.Design.Seed}", $"{trial.Design}", .. shares.Select(Tables.Percent)];
        }
    }

    /// <summary>Null if the fitter refuses nearly every sample. A check takes no design with steps.</summary>
    public static SavedTrial Of(RandomDesign design, int samples)
    {
        var pilot = new Random(0);
        if (Enumerable.Range(0, MostRefusals).Count(_ => Save(design, pilot) is not null) < MostRefusals / 5)
            return null;

        double truth = design.Stretch(design.Use) * design.Life.Quantile(0.1);
        bool[][] found = Runs.Seeded(samples, random =>
        {
            SavedModel model;
            while ((model = Save(design, random)) is null) { }
            SavedLife life = design.IsRegression ? model.At(design.InUse) : model.Life;
            RandomDesign.Unit[] many = [.. Enumerable.Range(0, Times).SelectMany(_ => design.Sample(random))];
            return new[]
            {
                life.BLifeBounds(10, Lower).Lower > truth,
                Rejects(design, model, design.Sample(random)),
                Rejects(design, model, many),
                Rejects(design, model, Array.ConvertAll(many, Halve)),
            };
        });
        double Share(int index) => index > 0 && design.IsStepped ? double.NaN : found.Share(each => each[index]);
        return new(design, Share(0), Share(1), Share(2), Share(3));
    }

    private static SavedModel Save(RandomDesign design, Random random)
    {
        RandomDesign.Unit[] units = design.Sample(random);
        return design.IsRegression
            ? WeibullFit
                .Regression(design.Data(units), design.Model, Truth.OneThread)
                .Match(fit => SavedModel.FromRegression(fit), _ => null)
            : design
                .Life.Fit(LifeData.From(units.Select(unit => unit.Life)))
                .Match(
                    fit => fit.Distribution is CompetingModes { Modes.Count: 1 } ? null : SavedModel.From(fit),
                    _ => null
                );
    }

    private static bool Rejects(RandomDesign design, SavedModel model, RandomDesign.Unit[] units) =>
        !design.IsStepped
        && !(
            design.IsRegression
                ? FieldCheck.OfRegression(model, design.Data(units))
                : FieldCheck.Of(model, LifeData.From(units.Select(unit => unit.Life)))
        )
            .Value
            .Agrees;

    private static RandomDesign.Unit Halve(RandomDesign.Unit unit)
    {
        Observation life = unit.Life;
        Observation halved =
            life.Kind == ObservationKind.Suspension
                ? Observation.Suspension(life.Lower / 2)
                : Observation.IntervalCensored(life.Lower / 2, life.Upper / 2);
        return unit with { Life = halved.WithEntry(life.Entry / 2) };
    }
}
