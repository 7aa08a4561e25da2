namespace Tkf91.Grader.Benchmarks.Mutation;

/// <summary>A correct solution, each of whose rules' lines ends with a comment that names the rule.</summary>
internal sealed record Solution(string File, string AssignmentId)
{
    private const string Tag = "// rule: ";

    public static IReadOnlyList<Solution> All { get; } =
    [
        new("ThreeMatrices.cs", "tkf91-alignment"),
        new("one-row.c", "tkf91-alignment"),
        new("FreeGaps.cs", "tkf91-alignment"),
        new("sum.c", "pair-likelihood"),
    ];

    public IReadOnlyList<string> Lines { get; } =
        System.IO.File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Solutions", File));

    /// <param name="line">Counted from 1, as compilers do.</param>
    public string[] RulesAt(int line) =>
        Lines.ElementAtOrDefault(line - 1)?.Split(Tag) is [_, var rules] ? rules.Split(' ') : [];

    public string CodeAt(int line) => Lines[line - 1].Split(Tag)[0].Trim();
}
