using Bogus;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Suites;

/// <summary>
/// Further cases for each group of the open suite, seeded by the submission itself. The same work always meets the same
/// ones, and work that holds their answers is other work, which meets others.
/// </summary>
internal static class FreshCases
{
    private const string Mark = "/fresh-";

    // The largest ones show underflow and long gaps; the cap keeps them from slowing a check down.
    private const int Considered = 80;
    private const int Largest = 4;
    private const int Others = 8;
    private const long MostSteps = 150_000;

    public static bool IsFresh(string caseName) => caseName.Contains(Mark);

    /// <param name="workHash">Identifies all that the submission holds.</param>
    public static Suite For(Assignment assignment, string workHash, Suite open)
    {
        var known = open.Cases.Select(item => TextsOf(item.Problem)).ToHashSet();
        CaseGroup Twin(CaseGroup group)
        {
            // One seed has few enough values to be hit by trying, so each group has its own.
            var seed = HiddenSuite.SeedFrom($"{workHash} {group.Name}");
            var recipe = assignment.Groups.FirstOrDefault(one => one.Name == group.Name);
            var unknown = (recipe?.Inputs(seed) ?? [])
                .Take(Considered)
                .Select(input => input.Problem)
                .Where(problem => !known.Contains(TextsOf(problem)));
            var cases = Choose([.. unknown], new Randomizer(seed))
                .Select((problem, index) => assignment.CaseOf($"{group.Name}{Mark}{index + 1}", problem));
            return group with { Cases = [.. cases] };
        }

        return new(open.Seed, [.. open.Groups.Select(Twin)]);
    }

    // A table is looked up by the texts, so a problem that differs from a known one only in its numbers is not new.
    private static string TextsOf(Problem problem) =>
        problem.Texts.Any() ? string.Join(' ', problem.Texts) : problem.Input.ToString();

    private static IEnumerable<Problem> Choose(List<Problem> problems, Randomizer random)
    {
        var small = problems.Where(problem => problem.Steps <= MostSteps).OrderBy(problem => problem.Letters).ToList();
        return small.Count == 0
            ? problems.TakeLast(1)
            : random.Shuffle(small.SkipLast(Largest)).Take(Others).Concat(small.TakeLast(Largest));
    }
}
