namespace WeibullGen;

/// <summary>
/// The running units that are still under warranty, by age, and those still to be sold, at ages below 0.
/// </summary>
internal sealed class CoveredFleet
{
    private readonly (double Age, long Units)[] cohorts;
    private readonly (double Age, long Units)[] unsold;
    private readonly IReadOnlyList<long> futureSales;
    private readonly AgeSpread? spread;
    private readonly double cover;

    public CoveredFleet(LifeData fleet, double warrantyLength, IReadOnlyList<long> futureSales)
    {
        cover = Math.Min(warrantyLength, fleet.Spread?.Cover ?? warrantyLength);
        spread = fleet.Spread is null ? null : new(cover);
        double sinceSale = spread is null ? 0 : AgeSpread.HalfPeriod;
        double oldest = cover + sinceSale;
        this.futureSales = futureSales;
        unsold = [.. futureSales.Select((units, ahead) => (sinceSale - ahead - 1, units))];
        cohorts =
        [
            .. fleet
                .Rows.Where(row => row.IsSuspension && row.Lower < oldest)
                .GroupBy(row => row.Lower, row => row.Count)
                .Select(cohort => (cohort.Key, cohort.Sum())),
        ];
    }

    public long Units => cohorts.Sum(cohort => cohort.Units);

    /// <summary>A fleet of at most so many ages that stands for this one.</summary>
    public CoveredFleet Thinned(int ages)
    {
        LifeData running = LifeData.FromRows(
            cohorts.Select(cohort => new LifeRow(cohort.Age, double.PositiveInfinity, cohort.Units))
        );
        return new((running with { Spread = spread }).Thinned(ages), cover, futureSales);
    }

    /// <summary>The returns between two times from now.</summary>
    public ReturnCount Returns(ILifeDistribution life, double from, double to)
    {
        double mean = 0;
        double squares = 0;
        foreach ((double age, long units) in cohorts.Concat(unsold))
        {
            double chance = spread is null ? Chance(life, age, from, to) : Chance(life, spread, age, from, to);
            (mean, squares) = (mean + (units * chance), squares + (units * chance * chance));
        }
        return new(mean, squares);
    }

    private static double Chance(ILifeDistribution life, AgeSpread spread, double age, double from, double to)
    {
        double Hazard(double sinceSale) => sinceSale > 0 ? spread.CumulativeHazard(life, sinceSale) : 0;
        (double now, double start, double end) = (Hazard(age), Hazard(age + from), Hazard(age + to));
        return Scalar.IsFinite(start) ? Math.Exp(now - start) * -Scalar.ExpM1(start - end)
            : from == 0 ? 1
            : 0;
    }

    private double Chance(ILifeDistribution life, double age, double from, double to)
    {
        // A unit that is dead on arrival comes back in the period of its sale.
        double FailedBy(double sinceSale) => sinceSale > 0 ? life.Cdf(Math.Min(sinceSale, cover)) : 0;
        if (age < 0)
            return FailedBy(age + to) - FailedBy(age + from);

        double covered = Math.Min(to, cover - age) - from;
        return covered > 0
            ? life.ConditionalSurvival(age, from) * -Scalar.ExpM1(-life.HazardOver(age + from, covered))
            : 0;
    }
}
