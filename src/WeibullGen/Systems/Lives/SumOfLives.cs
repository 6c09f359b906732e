namespace WeibullGen.Systems;

/// <summary>One life followed by another, as when a cold spare takes over: their convolution.</summary>
internal sealed record SumOfLives(ILifeDistribution First, ILifeDistribution Second, double Tolerance) : ComposedLife
{
    private readonly Derived<HazardTable> table = new();

    private HazardTable Table =>
        table.Get(this, sum => new(time => sum.Integrated(time).CumulativeHazard, sum.Tolerance));

    /// <summary>
    /// Adds lives in halves, so that errors build up over few levels and equal halves are found once.
    /// </summary>
    public static ILifeDistribution Of(ILifeDistribution[] lives, double tolerance)
    {
        if (lives.Length <= 1)
            return lives.FirstOrDefault() ?? new FixedChance(1);
        if (lives.Length % 2 == 1 && Array.TrueForAll(lives, life => ReferenceEquals(life, lives[0])))
            return new SumOfLives(Of([.. lives.Skip(1)], tolerance), lives[0], tolerance);

        (ILifeDistribution[] early, ILifeDistribution[] late) = (
            [.. lives.Take(lives.Length / 2)],
            [.. lives.Skip(lives.Length / 2)]
        );
        ILifeDistribution first = Of(early, tolerance);
        bool areAlike = early.Length == late.Length && early.Zip(late, ReferenceEquals).All(isSame => isSame);
        return new SumOfLives(first, areAlike ? first : Of(late, tolerance), tolerance);
    }

    public override Chance At(double time)
    {
        if (Rule.Positive.Allows(time))
            return Chance.AtHazard(Table.At(time));

        // At the very start and the very end, it has failed just if both have.
        (Chance first, Chance second) = (Chance.Of(First, time), Chance.Of(Second, time));
        return new(first.Works + (first.Fails * second.Works), first.Fails * second.Fails);
    }

    public override double Pdf(double time) =>
        Rule.Positive.Allows(time) && Survival(time) is > 0 and var works ? works * Table.Slope(time) : 0;

    // Split at half the time: whichever life is the shorter is integrated over, and the other is asked only about
    // the later half, where it is smooth.
    private Chance Integrated(double time)
    {
        (Chance first, Chance second) = (Chance.Of(First, time / 2), Chance.Of(Second, time / 2));
        double EitherWay(Func<Chance, double> side)
        {
            double Over(ILifeDistribution shorter, ILifeDistribution longer) =>
                Stieltjes.Over(
                    shorter,
                    age => side(Chance.Of(longer, time - age)),
                    time / 2,
                    Tolerance,
                    HazardTable.LeastChance
                );
            return ReferenceEquals(First, Second) ? 2 * Over(First, Second) : Over(First, Second) + Over(Second, First);
        }

        double bothEarly = first.Fails * second.Fails;
        if (bothEarly < 0.5 && Math.Max(0, EitherWay(chance => chance.Fails) - bothEarly) is < 0.5 and var fails)
            return new(1 - fails, fails);
        double works = Math.Max(0, EitherWay(chance => chance.Works) + (first.Works * second.Works));
        return new(works, 1 - works);
    }
}
