namespace WeibullGen;

/// <summary>
/// Joins generated models into a system during the build, and adds its life to this partial type. It takes
/// requirements and tables as a model does.
/// </summary>
/// <param name="structure">
/// Such as <c>series(Motor, parallel(2 * Pump))</c>. A name is a model, a group such as <c>Parts.Pump</c>, or another
/// system, in this project. A name that is used twice is one unit.
/// </param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class SystemModelAttribute(string structure) : Attribute
{
    /// <summary>How the parts are joined.</summary>
    public string Structure => structure;

    /// <summary>The level of the generated two-sided bounds.</summary>
    public double Confidence { get; set; } = 0.95;

    /// <summary>
    /// The system's unit of time, to which each part's is converted. Setting it adds <see cref="TimeSpan"/> members.
    /// </summary>
    public TimeUnit Unit { get; set; }

    /// <summary>
    /// Your own unit, which each of its models must have too. The system then takes and returns that type.
    /// </summary>
    public Type? UnitType { get; set; }
}
