using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace WeibullGen.Tests;

public class ArchitectureTests
{
    private static readonly Dictionary<string, int> Layers = new()
    {
        ["Common"] = 0,
        ["Numerics"] = 1,
        ["Distributions"] = 2,
        ["Data"] = 2,
        ["Reading"] = 3,
        ["Fitting"] = 3,
        ["Inference"] = 4,
        ["Planning"] = 5,
        ["Wind"] = 5,
        ["Attributes"] = 5,
    };

    // The core is one namespace, so a file's imports are the names that it uses.
    private static readonly (string Path, string Folder, string Code)[] Files =
    [
        .. Layers.Keys.SelectMany(folder =>
            Directory
                .GetFiles(Repo.At("src/WeibullGen/" + folder), "*.cs", SearchOption.AllDirectories)
                .Select(path =>
                    (
                        path,
                        folder,
                        Regex.Replace(File.ReadAllText(path), "//.*|\"(?:[^\"\\\\\n]|\\\\.)*\"|enum \\w+(?=\\s*\\{)(?<name>)\\s*\\{[^}]*\\}", match =>
                            match.Groups["name"].Success ? match.Value.Split('{')[0] : ""
                        )
                    )
                )
        ),
    ];

    [Fact]
    public void Imports_run_one_way()
    {
        Assert.Equal(
            Layers.Keys.Order(),
            Directory.GetDirectories(Repo.At("src/WeibullGen")).Select(Path.GetFileName).Except(["bin", "obj", "PublicAPI"]).Order()
        );
        Dictionary<string, int> declared = Files
            .SelectMany(file =>
                Regex
                    .Matches(file.Code, @"^\w.*?\b(?:class|struct|record|enum|interface) ([A-Z]\w+)", RegexOptions.Multiline)
                    .Select(match => (Name: match.Groups[1].Value, file.Folder))
            )
            .GroupBy(type => type.Name)
            .ToDictionary(parts => parts.Key, parts => parts.Min(part => Layers[part.Folder]));
        Assert.True(declared.Count > 100);
        Assert.Empty(
            Files.SelectMany(file =>
                Regex
                    .Matches(file.Code, @"(?<![.\w])[A-Z]\w+")
                    .Select(match => match.Value)
                    .Distinct()
                    .Where(name => declared.GetValueOrDefault(name) > Layers[file.Folder])
                    .Select(name => $"{Path.GetFileName(file.Path)} uses {name}")
            )
        );
    }

    [Fact]
    public void The_core_is_pure() =>
        Assert.All(Files, file =>
            Assert.DoesNotMatch(
                @"\b(Console|File|Directory|Environment)\.|DateTime\.(Now|UtcNow|Today)|CurrentCulture|new Random|Random\.Shared",
                file.Code
            )
        );

    [Fact]
    public void Public_types_are_immutable_records() =>
        Assert.All(
            new[] { typeof(Weibull), typeof(WeibullGen.Plots.PlotOptions) }
                .SelectMany(type => type.Assembly.GetExportedTypes())
                .Where(type => type is { IsClass: true, IsAbstract: false } && !type.IsSubclassOf(typeof(Attribute))),
            type =>
            {
                Assert.NotNull(type.GetMethod("<Clone>$"));
                Assert.True(type.IsSealed || type.GetConstructors().Length == 0);
                Assert.DoesNotContain(type.GetProperties(), property => property.SetMethod?.IsPublic == true || property.PropertyType.IsArray);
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
