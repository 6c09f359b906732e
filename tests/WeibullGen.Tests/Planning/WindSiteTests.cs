using System.Text;
using WeibullGen.Tests.Tool;

namespace WeibullGen.Tests.Planning;

public class WindSiteTests
{
    private const string Tab =
        "Site\n55 14 40\n4 0.5 20\n50 30 20 0\n4 100 300 500 0\n12 600 500 400 0\n20 300 200 100 0\n";

    private static readonly PowerCurve Curve = PowerCurve.From([new(3, 0), new(13, 2000), new(25, 2000)]);
    private static readonly double[] Speeds = Spread(4000, share => 7 * Math.Sqrt(-Math.Log(1 - share)));

    private static double[] Spread(int count, Func<double, double> quantile) =>
        [.. Enumerable.Range(0, count).Select(i => quantile((i + 0.5) / count))];

    private static WindFit Read(string text, WindOptions options = null) =>
        WindFit.ReadWith(new MemoryStream(Encoding.UTF8.GetBytes(text)), options ?? WindOptions.Default).Value;

    private static string Mast(Func<int, object> direction) =>
        "speed (m/s),direction\n"
        + string.Concat(Speeds.Where((_, i) => i % 10 == 0).Select((speed, i) => $"{speed:F2},{direction(i)}\n"));

    [Fact]
    public void A_sector_holds_its_lower_edge_and_a_thin_or_empty_one_stops_nothing()
    {
        double Direction(int i) =>
            i < 3 ? 45
            : i % 2 == 0 ? 315
            : i % 4 == 1 ? 360
            : 225;
        WindFit fit = WindFit
            .OfSeries(Speeds, WindOptions.Default.WithSectors(4), Speeds.Select((_, i) => Direction(i)))
            .Value;
        Assert.Equal([2997, 3, 0, 1000], fit.Rose.Sectors.Select(sector => Math.Round(4000 * sector.Frequency)));
        Assert.Equal(
            (true, fit.Climate.Speeds.Shape),
            (fit.Rose.Sectors[1].BorrowsShape, fit.Rose.Sectors[1].Climate.Speeds.Shape)
        );
        Assert.Null(fit.Rose.Sectors[2].Climate);
        Near.Equal(
            8.76 * Speeds.Average(speed => 200 * Math.Clamp(speed - 3, 0, 10)),
            fit.Rose.AnnualEnergy(Curve),
            0.003
        );
    }

    [Fact]
    public void Points_ranges_and_components_are_directions_too()
    {
        IEnumerable<double> Shares(string text, string options = "") =>
            Call.Piped(text, $"wind - --sectors 4 --json {options}")
                .Json["sectors"]
                .AsArray()
                .Select(sector => (double)sector["frequency"]);
        double[] expected = [0.75, 0, 0, 0.25];
        Assert.Equal(expected, Shares(Mast(i => i % 4 == 0 ? "west" : "NNE")));
        Assert.Equal(expected, Shares(Mast(i => i % 4 == 0 ? "O" : "NNE")));
        Assert.Equal(expected, Shares(Mast(i => i % 4 == 0 ? "W" : "NNO")));
        Assert.Equal(expected, Shares(Mast(i => i % 4 == 0 ? "255-285" : "345-15")));
        Assert.Equal(expected, Shares(Mast(i => i % 4 == 0 ? 27 : 36), "--direction-factor 10"));
        Assert.Equal(expected, Shares("u,v\n0,-3\n1,-5\n-1,-8\n6,0", "--speed-column u,v"));
        Assert.Equal(expected, Shares("dir,0-2,2-4,4-6\nN,3,9,3\nE,0,0,0\nW,1,3,1"));
        Assert.Equal(expected, Shares("dir,speed,count\nN,2,3\nN,4,9\nN,6,3\nW,2,1\nW,4,3\nW,6,1", "--bins ends"));
    }

    [Fact]
    public void Light_winds_with_no_direction_still_count_in_the_sectors_energy()
    {
        WindFit fit = WindFit
            .OfSeries(
                Speeds,
                WindOptions.Default.WithSectors(4),
                Speeds.Select(
                    (speed, i) =>
                        speed < 4 ? double.NaN
                        : i % 3 == 0 ? 0
                        : 90.0
                )
            )
            .Value;
        Near.Equal(fit.EnergyOfReadings(Curve).Value, fit.Rose.AnnualEnergy(Curve), 0.002);
    }

    [Theory]
    [InlineData("direction,2-4,4-6,>6 m/s\n0-90,10.5,20,5\n90-180,5,5,4.5\n180-270,10,5,5\n270-360,5,10,5")]
    [InlineData("direction,2-4 m/s,4-6 m/s,>6 m/s\n45,10.5,20,5\n135,5,5,4.5\n225,10,5,5\n315,5,10,5\nCalm,10,,")]
    public void A_rose_keeps_its_calms_its_last_bin_and_its_own_centres(string text)
    {
        WindFit fit = Read(text, WindOptions.Default.WithSectors(4));
        Near.Equal(
            Read("from,to,count\n0,2,20\n2,4,61\n4,6,80\n6,,39").Climate.Speeds.Scale,
            fit.Climate.Speeds.Scale,
            1e-7
        );
        Near.Equal(35.5 / 90, fit.Rose.Sectors.Single(sector => sector.Centre == 45).Frequency, 1e-9);
    }

    [Fact]
    public void Directions_that_would_mislead_are_doubted()
    {
        Assert.Contains("--sectors to 16.", Call.Piped(Mast(i => 22.5 * (i % 16)), "wind - --sectors 12").Out);
        Assert.Contains("--sectors to 4, 12 or 36.", Call.Piped(Mast(i => 10 * (i % 36)), "wind - --sectors 18").Out);
        Assert.Contains("--direction-factor", Call.Piped(Mast(i => i % 63 / 10.0), "wind - --sectors 12").Error);
        Assert.Contains(
            "--sectors in place of --where",
            Call.Piped(Mast(i => "NS"[i % 2]), "wind - --where direction=N").Out
        );
    }

    [Fact]
    public void A_WAsP_table_has_upper_edges_a_speed_factor_and_an_offset()
    {
        WindFit fit = Read(Tab);
        LifeData second = LifeData.From([
            Observation.LeftCensored(2, 3),
            Observation.IntervalCensored(2, 6, 5),
            Observation.IntervalCensored(6, 10, 2),
        ]);
        Near.Equal(
            WeibullFit.MaximumLikelihood(second).Value.Distribution.Scale,
            fit.Rose.Sectors[1].Climate.Speeds.Scale,
            1e-7
        );
        Assert.Equal(
            [(20, 0.5), (110, 0.3), (200, 0.2), (290, 0)],
            fit.Rose.Sectors.Select(sector => (sector.Centre, sector.Frequency))
        );
        Assert.Equal(fit.Rose, Read(fit.ToTab("again", 55, 14, 40)).Rose);
        Assert.Contains("Line 3", Call.Piped(Tab.Replace("4 0.5", "5 0.5"), "wind -").Error);
        Assert.Contains("cut short", Call.Piped(Tab.Replace("20 300 200 100 0\n", "20 3 2 1 0\n"), "wind -").Out);
        Assert.Contains("Line 6", Call.Piped(Tab.Replace("12 600", "12"), "wind -").Error);
    }

    [Fact]
    public void A_table_written_from_rounded_readings_keeps_their_climate()
    {
        WindFit series = WindFit
            .OfSeries(
                Speeds.Select(speed => Math.Round(2 * speed) / 2),
                WindOptions.Default.WithSectors(12),
                Speeds.Select((_, i) => i * 7.0 % 360)
            )
            .Value;
        Weibull back = Read(series.ToTab("a\nb", 0, 0, 10)).Climate.Speeds;
        Near.Equal(7, back.Scale, 0.003);
        Near.Equal(2, back.Shape, 0.01);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1.5)]
    public void The_energy_method_keeps_the_power_and_the_share_above_the_mean(double calm)
    {
        double[] mixed = [.. Speeds, .. Spread(1500, share => 11 + (4 * share))];
        double[] blowing = Array.FindAll(mixed, speed => speed >= calm);
        WindClimate climate = WindFit
            .OfSeries(mixed, WindOptions.Default.WithMethod(WindMethod.Energy).WithCalmSpeed(calm))
            .Value.Climate;
        Near.Equal(blowing.Sum(speed => 1.225 / 2 * Math.Pow(speed, 3)) / mixed.Length, climate.PowerDensity(), 1e-9);
        double mean = blowing.Average();
        Near.Equal(
            blowing.Average(speed => speed > mean ? 1.0 : 0),
            climate.Speeds.Survival(mean) / climate.Speeds.Survival(climate.CalmSpeed),
            1e-9
        );
    }

    [Theory]
    [InlineData(WindMethod.MaximumLikelihood, 0.001)]
    [InlineData(WindMethod.MaximumLikelihood, 1)]
    [InlineData(WindMethod.Energy, 1)]
    public void Neither_a_calm_speed_nor_rounding_distorts_the_fit(WindMethod method, double step)
    {
        double[] read = [.. Speeds.Select(speed => step * Math.Round(speed / step))];
        WindFit fit = WindFit.OfSeries(read, WindOptions.Default.WithMethod(method).WithCalmSpeed(2)).Value;
        Assert.Equal(read.Count(speed => speed < 2), fit.Calms);
        Near.Equal(2, fit.Climate.Speeds.Shape, 0.015);
        Near.Equal(read.Average(speed => speed < 2 ? 0 : speed), fit.Climate.MeanSpeed, 0.003);
        double summed = 8.76 * read.Average(speed => 200 * Math.Clamp(speed - 3, 0, 10));
        Near.Equal(summed, fit.EnergyOfReadings(Curve).Value, 1e-9);
        Near.Equal(summed, fit.Climate.AnnualEnergy(Curve), 0.01);
    }

    [Fact]
    public void Thin_air_moves_the_curve_up_in_speed_but_not_its_cut_out()
    {
        PowerCurve thin = Curve.AtDensity(1.331, 1);
        Assert.Equal(
            [(3.3, 0), (14.3, 2000), (25, 2000)],
            thin.Points.Select(point => (Math.Round(point.Speed, 9), point.Power))
        );
        Assert.Equal(25, Curve.AtDensity(1, 1.331).Points[^1].Speed);

        Call Run(string options) =>
            Call.Of(
                "wind --shape 2 --scale 7 --json --air-density 1 --power-curve {} " + options,
                Repo.At("samples/data/turbine.csv")
            );
        Assert.Contains("has not changed the energy", Run("").Out);
        Assert.InRange(
            (double)Run("--curve-density 1.225").Json["annualEnergy"] / (double)Run("").Json["annualEnergy"],
            1 / 1.225,
            0.95
        );
    }

    [Theory]
    [InlineData("--height 10 --hub-height 80 --shear 14", "not a percentage")]
    [InlineData("--sectors 12", "has its own 4 sectors")]
    [InlineData("--calm 1", "edge of a bin")]
    [InlineData("--curve-density 1.2", "needs --power-curve")]
    public void A_wrong_call_names_its_cure(string options, string cure) =>
        Assert.Contains(cure, Call.Piped(Tab, "wind - " + options).Error);
}
