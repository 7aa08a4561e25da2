using Bogus;
using Tkf91.Grader.Build;
using Tkf91.Reference;

namespace Tkf91.Grader.Suites;

/// <summary>
/// Further cases for each group of the open suite, seeded by the submission itself. The same work always meets the same
/// ones, and work that holds their answers is other work, which meets others.
/// </summary>
internal static class FreshCases
{
    private const string Mark = "/fresh-";

    // The largest ones show underflow and long gaps; the cap keeps them from slowing a check down.
    private const int Considered = 80,
        Largest = 4,
        Others = 8;
    private const long MostCells = 150_000;

    public static bool IsFresh(string caseName) => caseName.Contains(Mark);

    /// <param name="workHash">Identifies all that the submission holds.</param>
    public static Suite For(string workHash, Suite open, Boundary boundary)
    {
        var known = open.Cases.Select(item => (item.Problem.A, item.Problem.B)).ToHashSet();
        CaseGroup Twin(CaseGroup group)
        {
            // One seed has few enough values to be hit by trying, so each group has its own.
            var seed = HiddenSuite.SeedFrom($"{workHash} {group.Name}");
            var unknown = SuiteRecipe
                .Inputs(group.Name, seed)
                .Take(Considered)
                .Select(input => input.Problem)
                .Where(problem => !known.Contains((problem.A, problem.B)));
            var cases = Choose([.. unknown], new Randomizer(seed))
                .Select(problem => problem with { Parameters = problem.Parameters with { Boundary = boundary } })
                .Select((problem, index) => TestCase.Solve($"{group.Name}{Mark}{index + 1}", problem));
            return group with { Cases = [.. cases] };
        }

        return open with
        {
            Groups = [.. open.Groups.Select(Twin)],
        };
    }

    private static IEnumerable<Problem> Choose(List<Problem> problems, Randomizer random)
    {
        var small = problems.Where(problem => problem.Cells <= MostCells).OrderBy(problem => problem.Letters).ToList();
        return small.Count == 0
            ? problems.TakeLast(1)
            : random.Shuffle(small.SkipLast(Largest)).Take(Others).Concat(small.TakeLast(Largest));
    }
}
