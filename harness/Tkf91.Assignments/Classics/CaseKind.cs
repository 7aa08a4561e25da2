using Bogus;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Classics;

/// <summary>A <see cref="GroupRecipe"/> that gives lines of input, of which the assignment makes its problems.</summary>
internal sealed record CaseKind(
    string Name,
    string Purpose,
    double Share,
    Func<Randomizer, IEnumerable<(string Name, Values Line)>> Lines
)
{
    /// <inheritdoc cref="GroupRecipe.IsMinor"/>
    public bool IsMinor { get; init; }

    /// <summary>So many lines, called "name-1" and so on.</summary>
    public static IEnumerable<(string Name, Values Line)> Numbered(string name, int count, Func<Values> make) =>
        Enumerable.Range(1, count).Select(number => ($"{name}-{number}", make()));
}
