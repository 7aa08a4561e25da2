using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.CrossEntropy;

/// <summary>Adds a hint for updates, since the grader's own would take the paths for a long sequence.</summary>
internal sealed class UpdateTheory(Theory mistakes) : Theory
{
    public static Verdict WrongUpdate { get; } = new("wrong-update", "The updated probabilities are wrong", 45);

    public override IEnumerable<Cause> Causes => mistakes.Causes;

    public override Verdict Remaining(JudgedCase item) => mistakes.Remaining(item);

    public override Hint? HintAt(Verdict verdict, IReadOnlyList<JudgedCase> unexplained)
    {
        var failures = unexplained.Where(item => Remaining(item) == verdict);
        var tasks = failures.Select(item => PathProblem.Of(item.Problem.Input)).ToList();
        if (tasks.Exists(task => task.IsSearch))
            return null;

        return new(
            tasks.TrueForAll(task => task.Anywhere)
                ? "In each of them paths start anywhere."
                : "Each of them gives the paths."
        );
    }
}
