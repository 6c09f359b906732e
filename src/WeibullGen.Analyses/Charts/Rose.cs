namespace WeibullGen.Analyses;

/// <summary>Petals round a compass, each made of the same layers from the centre outwards.</summary>
internal sealed class Rose(string subject, string[] layers, Petal[] petals, ChartOptions options)
    : Picture(subject, options)
{
    public string[] Layers => layers;

    public Petal[] Petals => petals;
}

/// <summary>A direction in degrees from north, and the share at which each layer ends.</summary>
internal sealed record Petal(double Degrees, double[] Ends);
