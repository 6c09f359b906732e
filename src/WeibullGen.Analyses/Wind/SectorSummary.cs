using System.Text.Json.Nodes;

namespace WeibullGen.Analyses;

/// <summary>A site's sectors as they were measured, with each one's energy at the hub.</summary>
internal sealed class SectorSummary(WindRose measured, Hub? hub, PowerCurve? curve)
{
    private readonly WindRose atHub = hub is null ? measured : measured.AtHeight(hub.From, hub.Height, hub.Shear);

    public double? AnnualEnergy => curve is null ? null : atHub.AnnualEnergy(curve);

    public string Prevailing =>
        measured.Sectors.MaxBy(sector => sector.Frequency) is var most && measured.Sectors.Count > 1
            ? $" The wind is most often from {Show.Number(most!.Centre, 4)} degrees "
                + $"({Compass.Point(most.Centre)}), {Show.Percent(most.Frequency, 3)} of the time."
            : "";

    public IEnumerable<Warning> Warnings
    {
        get
        {
            string[] thin = [.. measured.Sectors.Where(sector => sector.BorrowsShape).Select(Name)];
            if (thin.Length > 0)
            {
                yield return new(
                    JsonFields.Code(FitWarningCode.FewFailures),
                    $"The readings from {Show.List(thin, "and")} degrees are too few or too alike for a shape of "
                        + "their own, so they take the site's. Fewer sectors would each have more."
                );
            }
        }
    }

    public IEnumerable<Block> Blocks()
    {
        string[] header = ["From (degrees)", "Frequency", "Shape", "Scale (m/s)", "Mean (m/s)"];
        yield return new Prose(
            hub is null ? "Sectors" : $"Sectors, with speeds at {Show.Exact(hub.From)} m",
            Tone.Heading
        );
        yield return new Grid(curve is null ? header : [.. header, "Energy (MWh)"], [.. measured.Sectors.Select(Row)]);
        if (curve is not null)
        {
            yield return new Prose(
                $"Each sector's energy is {(hub is null ? "" : "at the hub, and ")}weighted by its frequency. "
                    + "The annual energy is their sum.",
                Tone.Note
            );
        }
    }

    public JsonArray Json() => new([.. measured.Sectors.Select(Json)]);

    private static string Name(WindSector sector) => Show.Number(sector.Centre, 5);

    private double? EnergyOf(int sector) => curve is null ? null : atHub.Sectors[sector].AnnualEnergy(curve);

    private string[] Row(WindSector sector, int i) =>
        [
            Name(sector),
            Show.Percent(sector.Frequency, 3),
            .. sector.Climate is { } climate
                ?
                [
                    Show.Rounded(climate.Speeds.Shape),
                    Show.Rounded(climate.Speeds.Scale),
                    Show.Rounded(climate.MeanSpeed),
                ]
                : (string[])["", "", ""],
            .. EnergyOf(i) is { } energy ? [Show.Rounded(energy)] : (string[])[],
        ];

    private JsonNode Json(WindSector sector, int i) =>
        new JsonObject
        {
            ["centre"] = sector.Centre,
            ["frequency"] = sector.Frequency,
            ["shape"] = sector.Climate?.Speeds.Shape,
            ["scale"] = sector.Climate?.Speeds.Scale,
            ["meanSpeed"] = sector.Climate?.MeanSpeed,
            ["borrowsShape"] = sector.BorrowsShape,
        }.With("annualEnergy", EnergyOf(i));
}
