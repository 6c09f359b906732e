namespace WeibullGen;

/// <summary>One level of a <see cref="LifeTestPlan"/>.</summary>
public sealed record LifeTestLevel
{
    internal LifeTestLevel(double? value, long units, double expectedFailures) =>
        (Value, Units, ExpectedFailures) = (value, units, expectedFailures);

    /// <summary>The value of the stress; null in a test that has none.</summary>
    public double? Value { get; }

    /// <summary>The units to test there.</summary>
    public long Units { get; }

    /// <summary>How many of them are expected to fail.</summary>
    public double ExpectedFailures { get; }
}

/// <summary>What a <see cref="LifeTestPlan"/> would give if one of its guesses were wrong.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed record LifeTestVariation
{
    internal LifeTestVariation(string guess, double trueValue, double expectedFailures, double precision) =>
        (Guess, TrueValue, ExpectedFailures, Precision) = (guess, trueValue, expectedFailures, precision);

    /// <summary>Which one: "shape", "life" or "coefficient".</summary>
    public string Guess { get; }

    /// <summary>What it is taken really to be.</summary>
    public double TrueValue { get; }

    /// <summary>The failures to expect then, at all levels.</summary>
    public double ExpectedFailures { get; }

    /// <summary>The precision then, by the large-sample formula.</summary>
    public double Precision { get; }
}
