using static WeibullGen.WindSettings;

namespace WeibullGen.Analyses;

/// <summary>A power curve in the site's air, and what the user should know of whether it was corrected.</summary>
internal sealed class SiteAir
{
    public SiteAir(SettingValues given, PowerCurve? curve)
    {
        Curve = curve;
        double site = given.Get(AirDensity);
        if (curve is not null && given.Find(CurveDensity) is { } drawnFor)
        {
            Refuse(given, curve);
            Curve = curve.AtDensity(drawnFor, site);
            string assumed = given.Has(AirDensity) ? "" : $", that of sea level; give the site's with {AirDensity}";
            Notes =
            [
                new(
                    $"The power curve is corrected from air of {Show.Exact(drawnFor)} kg/m3 to "
                        + $"{Show.Exact(site)}{assumed}."
                ),
            ];
        }
        else if (!PowerCurve.IsDensity(site))
        {
            Notes =
            [
                new(
                    $"No site has air of {Show.Exact(site)} kg/m3. Check {AirDensity}: at sea level it is "
                        + $"{Show.Exact(SeaLevelAirDensity)}.",
                    Doubt.Probable
                ),
            ];
        }
        else if (curve is { SuitsDensity: false } && given.Has(AirDensity))
        {
            Notes =
            [
                new(
                    $"{AirDensity} has not changed the energy, but only the power density. To correct the power curve "
                        + $"too, set {CurveDensity} to the density that it was drawn for, usually "
                        + $"{Show.Exact(SeaLevelAirDensity)}.",
                    site == SeaLevelAirDensity ? Doubt.None : Doubt.Possible
                ),
            ];
        }
    }

    public PowerCurve? Curve { get; }

    public Note[] Notes { get; } = [];

    private static void Refuse(SettingValues given, PowerCurve curve)
    {
        if (curve.SuitsDensity)
        {
            given.Forbid(
                $"is not needed, since the file has a curve for each density and {AirDensity} chooses among them",
                CurveDensity
            );
        }
        if (Array.Find([CurveDensity, AirDensity], setting => !PowerCurve.IsDensity(given.Get(setting))) is { } wrong)
        {
            throw new UsageException(
                $"{wrong} must be from 0.5 to 2 kg/m3, but is {Show.Exact(given.Get(wrong))}.",
                wrong
            );
        }
    }
}
