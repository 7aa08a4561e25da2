using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;
using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Reference;
using Tkf91.Reference.Model;

namespace Tkf91.Grader.Suites;

/// <summary>
/// A suite as a folder: <c>suite.json</c> lists the groups, and each has a file with one case a line.
/// </summary>
internal static partial class SuiteFiles
{
    public const string Index = "suite.json";

    private const int FormatVersion = 1;

    private static readonly Lazy<Suite> Embedded = new(() => Parse(name => (name, Resources.Text($"suite/{name}"))));

    public static Suite Default => Embedded.Value;

    public static Suite Read(string folder) =>
        Parse(name => (Path.Combine(folder, name), TextFile.Read(Path.Combine(folder, name))));

    public static int SeedIn(string folder) =>
        ParseIndex(Path.Combine(folder, Index), TextFile.Read(Path.Combine(folder, Index))).Seed;

    /// <summary>
    /// The inputs of the instructor's own group, which no seed can bring back. Their goldens may be damaged.
    /// </summary>
    public static IReadOnlyList<(string Name, Problem Problem)> OwnInputsIn(string folder)
    {
        var path = Path.Combine(folder, FileOf(HiddenSuite.OwnGroup));
        var index = Path.Combine(folder, Index);
        var listed = ListedCases(index, HiddenSuite.OwnGroup);
        var advice =
            "Restore the file from a backup, or remove the folder and run tkf91 hide again with your FASTA files.";
        (string, Problem) Read(string line, int number) => Guarded($"{path}, line {number}", advice, () =>
            {
                var input = JsonSerializer.Deserialize(line, Json.Default.OwnInput)!;
                if ((input.A + input.B).AsSpan().ContainsAnyExcept(Dna.Letters))
                    throw new FormatException("A sequence has other letters than A, C, G and T.");
                return (input.Name.Split('/')[^1], new Problem(input.A, input.B, ModelParameters.Standard));
            });

        var inputs = File.Exists(path)
            ? Lines(TextFile.Read(path)).Select(line => Read(line.Text, line.Number)).ToList()
            : [];
        return inputs.Count >= listed
            ? inputs
            : throw new InputException($"{path} has {inputs.Count} of the {listed} pairs that {index} lists. {advice}");
    }

    /// <summary>Each file's name and text, the same on every machine.</summary>
    public static IEnumerable<(string Name, string Text)> Render(Suite suite)
    {
        foreach (var group in suite.Groups)
        {
            yield return (
                FileOf(group.Name),
                string.Concat(
                    group.Cases.Select(item => JsonSerializer.Serialize(ToLine(item), Json.Default.Line) + "\n")
                )
            );
        }

        var index = new Header(
            FormatVersion,
            suite.Seed,
            SuiteRecipe.Credit,
            [.. suite.Groups.Select(group => new GroupHeader(group.Name, group.Purpose, group.Cases.Count))]
        );
        yield return (Index, JsonSerializer.Serialize(index, JsonStyle.Indented) + "\n");
    }

    public static string Hash(Suite suite) =>
        SubmittedFile.Hash(
            Render(suite).Select(file => new SubmittedFile(file.Name, System.Text.Encoding.UTF8.GetBytes(file.Text)))
        );

    private static string FileOf(string group) => $"{group}.jsonl";

    private static IEnumerable<(string Text, int Number)> Lines(string text) =>
        text.Split('\n').Select((line, index) => (line, index + 1)).Where(item => item.line.Trim().Length > 0);

    private static string RepairOf(string file) =>
        $"Write the suite again with tkf91 goldens --out {(Path.GetDirectoryName(file) is [_, ..] folder ? folder : ".")}";

    /// <summary>0 if the index cannot tell.</summary>
    private static int ListedCases(string index, string group)
    {
        try
        {
            return ParseIndex(index, TextFile.Read(index))
                .Groups.Where(header => header.Name == group)
                .Sum(header => header.Cases);
        }
        catch (InputException)
        {
            return 0;
        }
    }

    private static Header ParseIndex(string name, string text)
    {
        var advice = $"{RepairOf(name)} --seed N, where N is its seed.";
        var version = Guarded(name, advice, () =>
            JsonSerializer.Deserialize(text, Json.Default.Versioned)!.FormatVersion
        );
        return version == FormatVersion
            ? Guarded(name, advice, () => JsonSerializer.Deserialize(text, Json.Default.Header)!)
            : throw new InputException(
                $"{name} has format version {version}, and this grader reads version {FormatVersion}; update the grader."
            );
    }

    private static Suite Parse(Func<string, (string Name, string Text)> open)
    {
        var (indexName, indexText) = open(Index);
        var index = ParseIndex(indexName, indexText);
        CaseGroup ParseGroup(GroupHeader group)
        {
            var (name, text) = open(FileOf(group.Name));
            var advice = $"{RepairOf(name)}, which keeps its seed and your own pairs.";
            TestCase ParseCase(string line, int number) =>
                Guarded($"{name}, line {number}", advice, () =>
                    FromLine(JsonSerializer.Deserialize(line, Json.Default.Line)!)
                );

            TestCase[] cases = [.. Lines(text).Select(line => ParseCase(line.Text, line.Number))];
            return cases.Length == group.Cases
                ? new(group.Name, group.Purpose, cases)
                : throw new InputException(
                    $"{name} has {cases.Length} cases where {Index} lists {group.Cases}. {advice}"
                );
        }

        return new(index.Seed, [.. index.Groups.Select(ParseGroup)]);
    }

    private static T Guarded<T>(string place, string advice, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error)
            when (error is JsonException or FormatException or ArgumentException or NullReferenceException)
        {
            throw new InputException($"{place} is damaged. {advice} {error.Message}");
        }
    }

    private static Line ToLine(TestCase item)
    {
        var (a, b, parameters) = item.Problem;
        return new(
            item.Name,
            a,
            b,
            parameters.Lambda,
            parameters.Mu,
            parameters.T,
            parameters.Pi(),
            Spelling.Kebab(parameters.Boundary),
            item.Golden.LogScore,
            item.Golden.AlignedA,
            item.Golden.AlignedB,
            $"{item.Golden.OptimalCount}"
        );
    }

    private static TestCase FromLine(Line line)
    {
        if (line.Pi is not [var pa, var pc, var pg, var pt])
            throw new FormatException("pi needs four frequencies.");

        var problem = new Problem(
            line.A,
            line.B,
            new(line.Lambda, line.Mu, line.T, pa, pc, pg, pt, Enum.Parse<Boundary>(line.Boundary, ignoreCase: true))
        );
        if (AlignmentRows.FindFault(line.A, line.B, line.AlignedA, line.AlignedB) is { } fault)
            throw new FormatException($"In its golden, {fault}.");

        // A wrong golden would fail correct students, and the reference needs milliseconds to rule that out.
        if (
            problem.Model.Align(line.A, line.B) is var fresh
            && (fresh.LogScore, fresh.AlignedA, fresh.AlignedB) != (line.LogScore, line.AlignedA, line.AlignedB)
        )
        {
            throw new FormatException("Its golden is not the reference's answer.");
        }

        var count = BigInteger.Parse(line.OptimalCount, CultureInfo.InvariantCulture);
        return new(line.Name, problem, new(line.LogScore, line.AlignedA, line.AlignedB, ComputePath.Exact, count));
    }

    private sealed record Versioned(int FormatVersion);

    private sealed record Header(int FormatVersion, int Seed, string Credit, GroupHeader[] Groups);

    private sealed record GroupHeader(string Name, string Purpose, int Cases);

    private sealed record OwnInput(string Name, string A, string B);

    private sealed record Line(
        string Name,
        string A,
        string B,
        double Lambda,
        double Mu,
        double T,
        double[] Pi,
        string Boundary,
        double LogScore,
        string AlignedA,
        string AlignedB,
        string OptimalCount
    );

    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
        RespectRequiredConstructorParameters = true,
        RespectNullableAnnotations = true
    )]
    [JsonSerializable(typeof(Versioned))]
    [JsonSerializable(typeof(Header))]
    [JsonSerializable(typeof(OwnInput))]
    [JsonSerializable(typeof(Line))]
    private sealed partial class Json : JsonSerializerContext;
}
