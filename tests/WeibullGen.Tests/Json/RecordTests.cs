using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using WeibullGen.Systems;

namespace WeibullGen.Tests.Json;

public class RecordTests
{
    private static readonly JsonSerializerOptions[] Styles =
    [
        JsonSerializerOptions.Default,
        JsonSerializerOptions.Web,
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            Converters = { new JsonStringEnumConverter() },
        },
    ];

    [Fact]
    public void Every_public_record_has_a_specimen() =>
        Assert.Empty(
            typeof(Weibull)
                .Assembly.GetExportedTypes()
                .Where(type => type.GetMethod("<Clone>$") is not null)
                .Select(type => type.Name)
                .Except(Specimens.All.SelectMany(value => Lineage(value.GetType())).Select(type => type.Name))
        );

    [Fact]
    public void Every_record_is_written_and_comes_back_whole_or_not_at_all() =>
        Assert.All(Specimens.All, value => Assert.All(Styles, style =>
            {
                // A system's life has a type that users know only by its interface.
                Type type =
                    value is ComposedLife
                        ? typeof(ILifeDistribution)
                        : Lineage(value.GetType()).First(each => each.IsPublic);
                string json = JsonSerializer.Serialize(value, type, style);
                Assert.NotEqual("{}", json);
                object back = null;
                Exception refusal = Record.Exception(() => back = JsonSerializer.Deserialize(json, type, style));
                bool mustComeBack =
                    type.GetConstructors().Length > 0
                    || value is Conditions or Observation or LifeData or Bounds or UnitRisk or SavedModel;
                if (refusal is null || mustComeBack)
                    Assert.True(value.Equals(back), $"{type.Name} {json} came back as {back}{refusal?.Message}");
                else
                    Assert.IsType<NotSupportedException>(refusal);
            }));

    [Fact]
    public void A_fit_or_forecast_publishes_no_row()
    {
        object[] results =
        [
            .. Specimens.All.Where(value =>
                value
                    is LifeFit
                        or RegressionFit
                        or ModelComparison
                        or GroupComparison
                        or FittedLife
                        or PowerLawFit
                        or SavedModel
                        or FieldCheck
                        or WarrantyForecast
                        or ReplacementAdvice
            ),
        ];
        Assert.NotEmpty(results);
        Assert.All(results, value => Assert.DoesNotContain($"{Specimens.RawAge}", JsonSerializer.Serialize(value)));
    }

    [Fact]
    public void A_constructed_record_writes_every_property_and_takes_no_absent_one_for_zero() =>
        Assert.All(
            Specimens.All.Where(value =>
                value.GetType().GetConstructors().Length == 1 && value.GetType().IsPublic && value is not DataError
            ),
            value =>
            {
                Type type = value.GetType();
                JsonObject Written() => JsonSerializer.SerializeToNode(value).AsObject();
                Assert.Equal(
                    type.GetProperties().Where(each => !each.GetMethod.IsStatic).Select(each => each.Name).Order(),
                    Written().Select(field => field.Key).Order()
                );
                foreach (var parameter in type.GetConstructors()[0].GetParameters().Where(each => !each.IsOptional))
                {
                    JsonObject json = Written();
                    Assert.True(json.Remove(char.ToUpperInvariant(parameter.Name[0]) + parameter.Name[1..]));
                    Assert.ThrowsAny<Exception>(() => json.Deserialize(type));
                }
            }
        );

    [Fact]
    public void A_running_unit_keeps_its_count() =>
        Assert.Equal(
            new RunningUnit(7000).WithCount(400),
            JsonSerializer.Deserialize<RunningUnit>("""{"age":7000,"count":400}""")
        );

    [Theory]
    [InlineData("""{"count":400}""", "\"Age\" is missing")]
    [InlineData("""{"age":7000,"cuont":400}""", "Did you mean")]
    [InlineData("""{"age":7000,"count":2.5}""", "a whole number")]
    [InlineData("""{"age":-1}""", "This is no RunningUnit")]
    [InlineData("""{"age":1,"Age":2}""", "given twice")]
    [InlineData("""{"age":1,"conditions":{"load":[1]}}""", "a number or a level")]
    [InlineData("[1]", "must be an object")]
    public void A_wrong_unit_is_refused_with_the_reason(string json, string says) =>
        Assert.Contains(
            says,
            Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<RunningUnit>(json)).Message
        );

    private static IEnumerable<Type> Lineage(Type type) => type is null ? [] : Lineage(type.BaseType).Prepend(type);
}
