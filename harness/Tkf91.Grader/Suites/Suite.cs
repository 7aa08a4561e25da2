using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Suites;

/// <summary>The cases that every entry must answer, with their goldens.</summary>
internal sealed record Suite(int Seed, IReadOnlyList<CaseGroup> Groups)
{
    /// <summary>The files that it was read from, if it was.</summary>
    public IReadOnlyList<SuiteFile> Source { get; init; } = [];

    public IEnumerable<TestCase> Cases => Groups.SelectMany(group => group.Cases);
}

/// <param name="Purpose">One line on what the group is for.</param>
internal sealed record CaseGroup(string Name, string Purpose, IReadOnlyList<TestCase> Cases);

internal sealed record SuiteFile(string Name, string Text);
