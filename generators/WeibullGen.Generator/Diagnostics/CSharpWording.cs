using System.Text.RegularExpressions;

namespace WeibullGen.Generator;

/// <summary>Rewrites the core's messages with options and their values as they are written in an attribute.</summary>
internal static class CSharpWording
{
    private static readonly Setting[] WithChoices =
    [
        .. ReadSettings
            .Table.All.Concat(FitSettings.All)
            .Append(BoundSettings.Bounds)
            .Where(each => each.Choices.Length > 0),
    ];

    public static string Of(string message)
    {
        foreach (Setting setting in WithChoices.Where(setting => message.Contains($"{setting} to ")))
        {
            // A sentence that sets an option goes on to name its values, each after "to" or "or".
            string choices = string.Join("|", setting.Choices);
            message = Regex.Replace(message, $"(?<={setting}(?:[^.\"]*)? (?:to|or) )(?:{choices})\\b", choice =>
                setting.ToCSharp(setting.Parse(choice.Value)) ?? choice.Value
            );
        }
        return Spelling.Reword(message, name => name == nameof(FitMethod.Weibayes) ? $"{nameof(FitMethod)}.{name}"
            : name == FitSettings.FixedCoefficient.Name ? nameof(CovariateAttribute.Coefficient)
            : name);
    }
}
