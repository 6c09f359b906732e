namespace WeibullGen;

/// <summary>
/// Makes a model's life depend on a column of its file. The model then has <c>At</c>, with a parameter for each
/// covariate.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class CovariateAttribute : Attribute
{
    /// <summary>A column that is linear if it holds numbers, and a category if it holds text.</summary>
    public CovariateAttribute(string column) => Column = column;

    /// <summary>A column with its law.</summary>
    public CovariateAttribute(string column, CovariateLaw law) => (Column, Law) = (column, law);

    /// <summary>Its header.</summary>
    public string Column { get; }

    /// <summary>Null if its values are to choose.</summary>
    public CovariateLaw? Law { get; }

    /// <summary>A known coefficient to hold, such as an activation energy in eV. Bounds take it as exact.</summary>
    public double Coefficient { get; set; }
}
