using System.Globalization;
using static WeibullGen.Generator.SourceWriter;

namespace WeibullGen.Generator;

/// <summary>Writes the members that every one life has: its statistics, functions and tables.</summary>
internal abstract class LifeEmitter(Scope scope, EvaluatedLife model) : TypeEmitter(scope, model)
{
    private readonly LifeType life = LifeType.Of(model.UserUnit);
    private readonly LifeType? timeSpan = LifeType.Of(model.TimeUnit);

    /// <summary>The type of its Distribution.</summary>
    protected abstract string DistributionType { get; }

    protected override void WriteMembers()
    {
        WriteParameters();
        WriteStatistics();
        WriteConfidence();
        foreach (Estimate statistic in model.Statistics)
            WriteBounds(statistic, Life);
        Member(
            "The model as a distribution, whose times are plain numbers" + InUnit + ".",
            $"public static {DistributionType} {Declare("Distribution")} => {Holder}.life;"
        );
        WriteFunctions(life, "");
        if (timeSpan is not null)
            WriteFunctions(timeSpan, "TimeSpan");
        WriteTables();
        WriteNested("mode");
    }

    /// <summary>The source of a call to one of the distribution's functions.</summary>
    protected virtual string Call(string function, string arguments) =>
        typeof(ILifeDistribution).GetMethod(function) is not null
            ? $"Distribution.{function}({arguments})"
            : $"{Core}LifeDistributionExtensions.{function}(Distribution, {arguments})";

    /// <summary>Writes, in the holder, the member named life and whatever it needs.</summary>
    protected abstract void WriteLife();

    /// <summary>The source of survival at a time, given that of the table's value at any age.</summary>
    protected abstract string FromLookup(string time, Func<string, string> read);

    private void Life(string name, double value, string summary)
    {
        if (life == LifeType.Number)
            Constant(name, value, summary);
        else
            Member(summary, $"public static {life.Name} {Declare(name)} => {life.FromNumber(Literal(value))};");
    }

    private void WriteStatistics()
    {
        foreach (Estimate statistic in model.Statistics)
        {
            Life(statistic.Name, statistic.Value, Summary(statistic));
            if (timeSpan is not null)
            {
                Member(
                    statistic.Meaning + ".",
                    $"public static {timeSpan.Name} {Declare(statistic.Name + "TimeSpan")} => "
                        + $"{timeSpan.FromNumber(statistic.Name)};"
                );
            }
        }
    }

    private void WriteFunctions(LifeType type, string suffix)
    {
        // A method's ages are of the life type, and it calls the distribution's method of the same name.
        void OfAges(string name, string summary, LifeType returns, params string[] ages)
        {
            string parameters = string.Join(", ", ages.Select(age => $"{type.Name} {age}"));
            string call = Call(name, string.Join(", ", ages.Select(type.ToNumber)));
            Member(
                summary,
                $"public static {returns.Name} {Declare(name)}({parameters}) => {returns.FromNumber(call)};"
            );
        }

        // A method that differs only in its return type takes the suffix.
        void ToAge(string name, string parameter, string summary)
        {
            string body = type.FromNumber(Call(name, parameter));
            Member(summary, $"public static {type.Name} {Declare(name + suffix)}(double {parameter}) => {body};");
        }

        string per = model.UnitName is null ? "" : $", with time in {model.UnitName}";
        LifeType number = LifeType.Number;
        OfAges("Survival", "The probability of lasting beyond the time.", number, "time");
        OfAges("Cdf", "The probability of failing by the time.", number, "time");
        OfAges("Pdf", $"The density of failure at the time{per}.", number, "time");
        OfAges("Hazard", $"The failure rate of units that have reached the time{per}.", number, "time");
        OfAges("CumulativeHazard", "The hazard summed up to the time.", number, "time");
        OfAges(
            "ConditionalSurvival",
            "The probability that a unit which has reached the age lasts a further duration.",
            number,
            "age",
            "duration"
        );
        OfAges("MeanResidualLife", "The mean life left to a unit that has reached the age.", type, "age");
        ToAge("Quantile", "probability", "The age by which a fraction, from 0 to 1, has failed.");
        ToAge("InverseSurvival", "survival", "The age at which a fraction, from 0 to 1, is still working.");
        ToAge("BLife", "percent", "The age by which a percentage, from 0 to 100, has failed.");
    }

    private void WriteTables()
    {
        string row = life == LifeType.Number ? Core + "LifeTableRow" : $"{Core}LifeTableRow<{life.Name}>",
            rows = $"global::System.Collections.Generic.IReadOnlyList<{row}>";
        if (model.LifeTable is not null)
        {
            Member(
                $"Exact survival, failure probability and hazard at {Show.Count(model.LifeTable.Count, "time")}.",
                $"public static {rows} {Declare("LifeTable")} => {Holder}.rows;"
            );
        }

        if (model.Lookup is not null)
            WriteLookup(model.Lookup);
        OpenHolder();
        WriteLife();
        if (model.LifeTable is not null)
        {
            Writer.Numbers(
                "cells",
                model.LifeTable.SelectMany(each => (double[])[each.Time, each.Survival, each.Cdf, each.Hazard])
            );
            Writer.Gap();
            string typed = life == LifeType.Number ? "" : ", time => " + life.FromNumber("time");
            Writer.Line($"internal static readonly {rows} rows = {Core}LifeTableRow.FromCells(cells{typed});");
        }
        Writer.Close();
    }

    private void WriteLookup(CubicTable lookup)
    {
        const string Services = "global::System.Runtime.CompilerServices.";
        const string Inline = $"[{Services}MethodImpl({Services}MethodImplOptions.AggressiveInlining)]";
        Writer.Gap();
        Writer.Doc("summary", "Survival from a table of cubic pieces, with no exp, log or pow.");
        Mark();
        Writer.Open($"public static class {Declare("Lookup")}");
        Writer.Member(
            "The largest absolute error at any time, as checked during the build.",
            $"public const double MaxError = {Literal(lookup.MaxError)};"
        );
        Writer.Member("The size of the table.", $"public const int SizeInBytes = {Show.Exact(lookup.SizeInBytes)};");
        foreach (LifeType type in timeSpan is null ? [life] : (LifeType[])[life, timeSpan])
        {
            Writer.Member("The probability of lasting beyond the time, to within MaxError.", Inline);
            string layout = $"{Show.Exact(lookup.Shift)}, {lookup.FirstPiece.ToString(CultureInfo.InvariantCulture)}";
            string survival = FromLookup(type.ToNumber("time"), age =>
                $"{Core}SurvivalLookup.Evaluate(Pieces, {layout}, {age})"
            );
            Writer.Line($"public static double Survival({type.Name} time) => {survival};");
            Writer.Member(
                "The probability of failing by the time, to within MaxError.",
                $"public static double Cdf({type.Name} time) => 1 - Survival(time);"
            );
        }
        Writer.Numbers("Pieces", lookup.Coefficients, "private");
        Writer.Close();
    }
}
