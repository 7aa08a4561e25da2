using System.Reflection;
using System.Text.Json.Nodes;

namespace Tkf91.Classics.Tests;

internal static class TestData
{
    private static readonly string Root = typeof(TestData)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(item => item.Key == "RepositoryRoot")
        .Value;

    public static string Text(string name) => File.ReadAllText(Path.Combine(Root, "testdata", name));

    /// <summary>The lines that were confirmed outside this project.</summary>
    public static List<JsonNode> Answers(string id) =>
        [.. Text($"answers/{id}.jsonl").TrimEnd().Split('\n').Select(line => JsonNode.Parse(line))];

    /// <summary>The letters of each record of a FASTA file.</summary>
    public static string[] Sequences(string name) =>
        [
            .. Text($"sequences/{name}")
                .Split('>')
                .Skip(1)
                .Select(record => string.Concat(record.Split('\n').Skip(1)).ToUpperInvariant()),
        ];
}
