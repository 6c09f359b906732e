using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace WeibullGen.Calculator;

internal static class Screen
{
    private const int NarrowestPlot = 320;
    private const int ShortestPlot = 260;

    public static Room Room(this IJSInProcessRuntime browser) =>
        browser.Invoke<int[]>("weibull.room") is [var width, var height, var digits]
            ? new(width, height, digits)
            : throw new InvalidOperationException("site.js measures three things.");

    /// <summary>Draws at the size shown, so that a plot's text stays readable and its foot stays in view.</summary>
    public static ChartOptions Canvas(this Room room)
    {
        int width = Math.Max(room.Width, NarrowestPlot);
        int tallest = Math.Max(NarrowestPlot, width * 2 / 3);
        return new()
        {
            IsInline = true,
            Width = width,
            Height = Math.Clamp(room.Height, ShortestPlot, tallest),
        };
    }

    public static string Draw(this IJSInProcessRuntime browser, Weibull weibull, PlotKind kind, double? marker) =>
        SvgChart.Of(LifeChart.Of(weibull, (ChartKind)kind, browser.Room().Canvas() with { Marker = marker }));

    /// <summary>A state as an ARIA attribute spells it.</summary>
    public static string Aria(this bool isSo) => isSo ? "true" : "false";

    public static string Text(this ChangeEventArgs change) => change.Value as string ?? "";
}
