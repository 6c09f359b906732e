using System.Text;
using WeibullGen.Materials;
using WeibullGen.Simulations;
using WeibullGen.Tests.Tool;

namespace WeibullGen.Tests.Materials;

public class StrengthTests
{
    private static readonly double[] Ten = [512, 553, 587, 598, 611, 623, 644, 662, 682, 743];
    private static readonly StrengthFit Bars = StrengthFit.Of(LifeData.FromTimes(Ten), size: 12).Value;

    [PublicDataFact]
    public void A_composite_has_its_published_basis_values()
    {
        StrengthFit fit = StrengthFit
            .Read(new MemoryStream(File.ReadAllBytes(Repo.Public("other/composite-strength.csv"))))
            .Value;
        Assert.Equal([109.651, 125.734], [Math.Round(fit.ABasis.Value, 3), Math.Round(fit.BBasis.Value, 3)]);
    }

    // The factors of Thoman, Bain and Antle, from 10,000 samples each.
    [Theory]
    [InlineData(8, 0.820)]
    [InlineData(10, 0.859)]
    [InlineData(30, 0.955)]
    [InlineData(80, 0.984)]
    public void The_unbiasing_factor_is_the_published_one(int specimens, double factor)
    {
        StrengthFit fit = StrengthFit
            .Of(LifeData.FromTimes(Enumerable.Range(1, specimens).Select(i => Math.Sqrt(i))))
            .Value;
        Assert.Equal(factor, fit.UnbiasedModulus.Value / fit.Distribution.Shape, 0.005);
    }

    // From quadrature in 30 digits.
    [Theory]
    [InlineData("normal(100, 60)", 0.7, 900, 0.18319270069)]
    [InlineData("normal(100, 15)", 40, 330, 7.79964978103e-17)]
    [InlineData("normal(300, 1)", 12, 310, 0.490760397914)]
    [InlineData("lognormal(3, 2.5)", 80, 5000, 0.0137640819577)]
    [InlineData("lognormal(4, 0.3)", 30, 900, 7.74717095143e-20)]
    [InlineData("weibull(2, 40)", 60, 230, 4.78240390362e-14)]
    [InlineData("weibull(0.8, 5)", 6, 3000, 3.00806054515e-13)]
    public void The_chance_under_a_varying_load_keeps_its_digits(
        string load,
        double modulus,
        double scale,
        double expected
    ) =>
        Near.Equal(
            expected,
            (double)
                Call.Of($"strength --shape {modulus} --scale {scale} --json --load {{}}", load).Json[
                    "failureProbability"
                ]["estimate"],
            1e-8
        );

    [Fact]
    public void The_allowable_mean_load_gives_its_target_and_so_does_its_bound()
    {
        Bounds allowed = Bars.AllowableStress(1e-5, AppliedLoad.Normal(100, 10));
        Bounds Under(double mean) => Bars.FailureProbability(AppliedLoad.Normal(mean, mean / 10));
        Near.Equal(1e-5, Under(allowed.Estimate).Estimate, 1e-7);
        Near.Equal(1e-5, Under(allowed.Lower).Upper, 0.01);

        Bounds fixedStress = Bars.AllowableStress(1e-25);
        Near.Equal(1e-25, Bars.FailureProbability(AppliedLoad.Fixed(fixedStress.Lower)).Upper, 1e-4);
    }

    [Theory]
    [InlineData(1200)]
    [InlineData(0.007)]
    public void A_part_of_another_size_is_as_strong_as_its_weakest_specimen(double size)
    {
        StrengthFit part = Bars.AtSize(size).Value;
        Near.Equal(
            Bars.Distribution.Scale * Math.Pow(12 / size, 1 / Bars.Distribution.Shape),
            part.Distribution.Scale,
            1e-9
        );
        double ofSpecimen = 1 - Math.Pow(1 - 1e-6, 12 / size);
        Near.Equal(Bars.AllowableStress(ofSpecimen).Lower, part.AllowableStress(1e-6).Lower, 1e-5);
        Assert.Contains(part.Warnings, each => each.Code == FitWarningCode.Extrapolation);
    }

    [Fact]
    public void Sizes_that_are_equally_strong_break_the_law()
    {
        bool Warns(double factor) =>
            StrengthFit
                .OfSizes(
                    Ten.SelectMany(stress => new[] { (stress, 1.0), (factor * stress, 50) }),
                    each => Observation.Failure(each.Item1),
                    each => each.Item2
                )
                .Value.Warnings.Any(each => each.Code == FitWarningCode.SizeLaw);
        Assert.True(Warns(1));
        Assert.False(Warns(Math.Pow(50, -1 / Bars.Distribution.Shape)));
    }

    [Fact]
    public void Bounds_on_pooled_sizes_hold_their_level()
    {
        StrengthTrial.Result[] runs = new StrengthTrial(12, 3, StrengthTrial.Loss.None).Run(200);
        Assert.InRange(runs.Share(run => run.Basis), 0.01, 0.1);
        Assert.InRange(runs.Share(run => run.Chance != 0), 0.04, 0.16);
        Assert.InRange(runs.Average(run => run.Unbiased), 0.95, 1.05);
    }

    [Theory]
    [InlineData("strength,status\n500,F\n560,F\n530,S\n610,F\n700,S", "")]
    [InlineData("stress (MPa),Broke\n500,yes\n560,yes\n530,no\n610,yes\n700,no", "")]
    [InlineData("strength\n500\n560\n>530\n610\n700+", "")]
    [InlineData("id,origin,MOR\n1,Pore,500\n2,pore,560\n3,edge,530\n4,pore,610\n5,chip,700", "--flaw pore")]
    public void Specimens_that_did_not_break_from_the_flaw_are_suspensions(string text, string options) =>
        Near.Equal(
            WeibullFit.MaximumLikelihood(LifeData.FromTimes([500, 560, 610], [530, 700])).Value.Distribution.Shape,
            (double)Call.Piped(text, $"strength - --json {options}").Json["modulus"]["estimate"],
            1e-9
        );

    [Theory]
    [InlineData("strength,volume\n500,1\n560,1\n430,9\n410,9", "--size-column")]
    [InlineData("strength,flaw\n500,a\n560,a\n430,b\n410,b", "--flaw")]
    [InlineData("strength\n380\n410\n395\n410\n410", "--suspended-at")]
    public void Sizes_flaws_and_limits_are_never_pooled_quietly(string text, string cure) =>
        Assert.Contains(cure, Assert.Single(Call.Piped(text, "strength - --json").Warnings("doubtfulReading")));

    [Theory]
    [InlineData("--size 5", "--specimen-size")]
    [InlineData("--load gamma(1,2)", "lognormal(mu, sigma)")]
    [InlineData("--load normal(100,-2)", "above 0")]
    [InlineData("--target 0.999", "not a reliability")]
    [InlineData("--load normal(100,9) --confidence 0.999", "at most 0.99")]
    [InlineData("--unit ksi", "does not convert")]
    [InlineData("--flaw pore", "--flaw-column")]
    public void A_wrong_call_names_its_cure(string options, string cure) =>
        Assert.Contains(cure, Call.Piped("strength (MPa)\n500\n560\n610", "strength - " + options).Error);

    [Theory]
    [InlineData("strength,origin\n500,a\n560,a\n430,b\n410,b", "--by origin", "one kind at a time")]
    [InlineData("strength,unit\n500,MPa\n560,MPa\n73,ksi", "", "several units")]
    public void What_would_give_an_unsafe_strength_is_refused(string text, string options, string says) =>
        Assert.Contains(says, Call.Piped(text, "strength - " + options).Error);

    [Fact]
    public void One_side_is_the_safe_side_of_both_the_stress_and_the_chance()
    {
        string headline = Call.Piped("MPa\n500\n560\n610", "strength - --load 300 --target 0.01 --sides lower")
            .Out.Split('\n')[0];
        Assert.Matches("chance of failure is .*at most.*allowable stress is .*at least", headline);
    }

    [Fact]
    public void Batches_are_compared_in_the_words_of_strength()
    {
        using var folder = new TempFolder();
        Call call = Call.Of(
            "strength {} --by batch --flaw pore --load 200 --report {}",
            Repo.At("samples/data/ceramic-batches.csv"),
            folder.At("r.html")
        );
        Assert.StartsWith("Their strengths differ", call.Out);
        Assert.DoesNotMatch(@"\b([Ll]ife|lives|[Tt]ime)\b", call.Out + File.ReadAllText(folder.At("r.html")));
    }

    [Theory]
    [InlineData("Particle size (µm)", "Particle size", "µm")]
    [InlineData("rainfall_mm", "Rainfall", "mm")]
    [InlineData("Wave height", "Wave height", "")]
    [InlineData("speed_m_s", "Speed", "m/s")]
    [InlineData("Niederschlag [mm/Tag]", "Niederschlag", "mm/Tag")]
    [InlineData("Load cycles", "", "cycles")]
    [InlineData("Time to breakdown at 34 kV", "", "")]
    [InlineData("Laufzeit", "", "")]
    [InlineData("x", "", "")]
    public void A_fit_speaks_of_wear_only_if_it_is_of_times(string header, string quantity, string unit)
    {
        using var folder = new TempFolder();
        string text = string.Join("\n", Ten.Select(value => $"{value}").Prepend(header));
        var json = Call.Piped(text, "fit - --json").Json;
        Assert.Equal((quantity, unit), ((string)json["quantity"] ?? "", (string)json["unit"] ?? ""));
        Assert.Equal(quantity == "", Call.Piped(text, "fit - --plot {}", folder.At("p.svg")).Out.Contains("wear-out"));
        Assert.Contains($">{(quantity == "" ? "Time" : quantity)}", File.ReadAllText(folder.At("p.svg")));
    }
}
