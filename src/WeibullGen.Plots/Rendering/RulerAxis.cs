using OxyPlot;
using OxyPlot.Axes;
using static WeibullGen.Plots.HouseStyle;

namespace WeibullGen.Plots;

/// <summary>An axis from 0 to 1 that draws a grid line at each of a ruler's labels. The frame writes those.</summary>
internal sealed class RulerAxis : LinearAxis
{
    private readonly double[] major;
    private readonly double[] minor;

    public RulerAxis(Ruler ruler, AxisLabel[] labels, AxisPosition position)
    {
        major = Array.ConvertAll(labels, label => label.Place);
        minor = [.. ruler.Graduation?.Minor.Select(ruler.Place).Except(major) ?? []];
        (Position, Minimum, Maximum, TickStyle) = (position, 0, 1, TickStyle.None);
        (MajorGridlineStyle, MajorGridlineColor) = (LineStyle.Solid, OxyColor.FromAColor(38, Ink));
        (MinorGridlineStyle, MinorGridlineColor) = (LineStyle.Solid, OxyColor.FromAColor(14, Ink));
    }

    public override void GetTickValues(
        out IList<double> majorLabelValues,
        out IList<double> majorTickValues,
        out IList<double> minorTickValues
    ) => (majorLabelValues, majorTickValues, minorTickValues) = ([], major, minor);
}
