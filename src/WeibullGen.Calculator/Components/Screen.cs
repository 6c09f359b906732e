using Microsoft.JSInterop;

namespace WeibullGen.Calculator;

internal static class Screen
{
    /// <summary>Draws at about the width shown, so that a plot's text stays readable on a phone.</summary>
    public static PlotOptions FittedTo(this IJSInProcessRuntime browser, PlotOptions options) =>
        options with
        {
            IsInline = true,
            Width = Math.Clamp(browser.Invoke<int>("weibull.width") - 50, 340, 700),
        };
}
