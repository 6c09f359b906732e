using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace WeibullGen.Tests.Architecture;

public class CoreTests
{
    private static readonly Dictionary<string, int> Layers = new()
    {
        ["Common"] = 0,
        ["Numerics"] = 1,
        ["Distributions"] = 2,
        ["Data"] = 2,
        ["Reading"] = 3,
        ["Fitting"] = 3,
        ["Writing"] = 4,
        ["Inference"] = 4,
        ["Saved"] = 5,
        ["Planning"] = 6,
        ["Systems"] = 6,
        ["Wind"] = 6,
        ["Materials"] = 6,
        ["Attributes"] = 6,
        ["Json"] = 6,
        ["Maintenance"] = 7,
    };

    private static readonly SourceFile[] Files = SourceFile.Under("src/WeibullGen");

    [Fact]
    public void Imports_run_one_way()
    {
        Assert.Equal(
            Layers.Keys.Order(),
            Directory
                .GetDirectories(Repo.At("src/WeibullGen"))
                .Select(Path.GetFileName)
                .Except(["bin", "obj", "PublicAPI"])
                .Order()
        );
        Assert.True(Files.Sum(file => file.Declares.Length) > 100);

        // A type must name its own converter, which is the one mention that may run upward.
        SourceFile[] users = Array.ConvertAll(Files, file => new SourceFile(
            file.Name,
            file.Folder,
            Regex.Replace(file.Text, @"\[JsonConverter\(typeof\(\w+\)\)\]|\[JsonNumberHandling.*", "")
        ));

        // The types of systems have everyday names, and only a file that names their namespace can mean them.
        static bool CanSee(SourceFile user, SourceFile owner) =>
            owner.Folder != "Systems" || Regex.IsMatch(user.Code, @"WeibullGen\.Systems|(?<![\w.])Systems\.\w+[.(]");
        Assert.Empty(
            SourceFile.Uses(users, Files, (user, owner) =>
                Layers[owner.Folder] > Layers[user.Folder] && CanSee(user, owner)
            )
        );
    }

    [Fact]
    public void A_type_lives_in_one_folder() =>
        Assert.Empty(
            Files
                .SelectMany(file => file.Declares, (file, type) => (type, file.Folder))
                .Distinct()
                .CountBy(each => each.type)
                .Where(type => type.Value > 1)
                .ToArray()
        );

    [Fact]
    public void The_core_is_pure() =>
        Assert.All(Files, file =>
            Assert.DoesNotMatch(
                @"\b(Console|File|Directory|Environment)\.|DateTime\.(Now|UtcNow|Today)|"
                    + @"CurrentCulture|new Random|Random\.Shared",
                file.Code
            )
        );

    [Fact]
    public void Public_types_are_immutable_records() =>
        Assert.All(
            new[] { typeof(Weibull), typeof(WeibullGen.Plots.PlotOptions) }
                .SelectMany(type => type.Assembly.GetExportedTypes())
                .Where(type => type is { IsClass: true, IsAbstract: false } && !type.IsSubclassOf(typeof(Attribute)))
                .Where(type => !type.IsSubclassOf(typeof(System.Text.Json.Serialization.JsonConverter))),
            type =>
            {
                Assert.NotNull(type.GetMethod("<Clone>$"));
                Assert.True(type.IsSealed || type.GetConstructors().Length == 0);
                Assert.DoesNotContain(type.GetProperties(), property =>
                    property.SetMethod?.IsPublic == true || property.PropertyType.IsArray
                );
            }
        );

    [Fact]
    public void The_core_has_no_mutable_static_and_no_dependency()
    {
        Assembly core = typeof(Weibull).Assembly;
        Assert.Empty(
            core.GetTypes()
                .Where(type => !type.IsDefined(typeof(CompilerGeneratedAttribute)))
                .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
                .Where(field => field is { IsLiteral: false, IsInitOnly: false })
                .Select(field => field.Name)
                .ToArray()
        );
        Assert.All(core.GetReferencedAssemblies(), reference => Assert.StartsWith("System.", reference.Name));
    }
}
