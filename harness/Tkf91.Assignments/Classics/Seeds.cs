using Tkf91.Classics.Chance;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Classics;

/// <summary>The seed of a random method, as a parameter and as a flag.</summary>
internal static class Seeds
{
    public const string Key = "seed";

    private const int Usual = 1;

    public static Setting Flag { get; } = new(Key, SettingKind.Integer, "The same seed gives the same output.", Usual);

    /// <summary>The line, with a seed if it has none.</summary>
    public static Values Seeded(Values line) => line.Has(Key) ? line : line.With(new() { [Key] = Usual });

    /// <summary>
    /// The problem, and then the same with other seeds. They are scattered, since the first draws of many generators
    /// are alike for neighbouring seeds.
    /// </summary>
    public static List<Problem> Calls(Assignment assignment, Problem problem, int count)
    {
        var random = new SplitMix(problem.Input.Integer(Key));
        Problem Reseeded() => assignment.ProblemOf(problem.Input.With(new() { [Key] = random.Below(int.MaxValue) }));
        return [problem, .. Enumerable.Range(1, count - 1).Select(_ => Reseeded())];
    }

    public static string Describe(Problem call) => $"the seed {call.Input.Integer(Key)}";
}
