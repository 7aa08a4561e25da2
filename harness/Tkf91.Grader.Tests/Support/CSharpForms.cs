using Tkf91.Reference;

namespace Tkf91.Grader.Tests;

/// <summary>Pieces from which tests put C# submissions together.</summary>
internal static class CSharpForms
{
    public const string Parameters = "string a, string b, double lambda, double mu, double t, double[] pi";
    public const string Arguments = "a, b, lambda, mu, t, pi";

    /// <summary>Where a further member of the plain solution's class can go.</summary>
    public const string Members = "private const double Never";

    /// <summary>The plain solution without an entry: its method is called Run.</summary>
    public static Sources Library =>
        Sources.Plain.Edit("public static class", "internal static class", ") Tkf91(", ") Run(");

    public static string Project(string properties = "", string items = "", string framework = "net10.0") =>
        $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>{framework}</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                {properties}
              </PropertyGroup>
              <ItemGroup>{items}</ItemGroup>
            </Project>
            """;

    public static Sources WithMember(this Sources sources, string member) =>
        sources.Edit(Members, $"{member}\n{Members}");

    public static Sources WithUsing(this Sources sources, string line) =>
        sources.With("Aligner.cs", $"{line}\n{sources.Files["Aligner.cs"]}");

    public static Sources In(this Sources sources, string folder) =>
        new(sources.Files.ToDictionary(file => $"{folder}/{file.Key}", file => file.Value));

    public static Sources And(this Sources sources, Sources more) =>
        new(sources.Files.Concat(more.Files).ToDictionary());

    /// <summary>A version that compiles, and is wrong.</summary>
    public static Sources Outdated(this Sources sources) =>
        sources.Edit("pi[from] * Math.Max", "Math.Max", "// M2 is never", "// M2 is not");
}
