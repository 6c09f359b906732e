namespace WeibullGen.Materials;

/// <summary>How a load varies: its stress rises with a standard variable u.</summary>
internal abstract record LoadLaw(string Name, double First, double Second)
{
    public string Description => $"{Name}({Show.Exact(First)}, {Show.Exact(Second)})";

    /// <summary>Below this u, the loads are too rare or too small to add a digit to any chance of failure.</summary>
    public virtual double Least => -8;

    public abstract double LogStress(double u);

    public abstract double ScoreOf(double logStress);

    public virtual double LogDensity(double u) => Normal.LogPdf(u);

    public virtual double LogAbove(double u) => Normal.LogSurvival(u);

    internal sealed record OfNormal(double First, double Second) : LoadLaw("normal", First, Second)
    {
        public override double Least => Math.Max(base.Least, -First / Second);

        public override double LogStress(double u) => Math.Log(Math.Max(0, First + (Second * u)));

        public override double ScoreOf(double logStress) => (Math.Exp(logStress) - First) / Second;
    }

    internal sealed record OfLognormal(double First, double Second) : LoadLaw("lognormal", First, Second)
    {
        public override double LogStress(double u) => First + (Second * u);

        public override double ScoreOf(double logStress) => (logStress - First) / Second;
    }

    internal sealed record OfWeibull(double First, double Second) : LoadLaw("weibull", First, Second)
    {
        public override double Least => -30;

        public override double LogStress(double u) => Math.Log(Second) + (u / First);

        public override double ScoreOf(double logStress) => (logStress - Math.Log(Second)) * First;

        public override double LogDensity(double u) => u - Math.Exp(u);

        public override double LogAbove(double u) => -Math.Exp(u);
    }
}
