using Tkf91.Grader.Records;

namespace Tkf91.Grader.Seam;

/// <summary>Makes and checks the answers that suites store. As it is, it takes the reference's word.</summary>
internal class GoldenSource(Assignment assignment)
{
    /// <summary>Whose data the cases use, if anybody's.</summary>
    public virtual string Credit => "";

    /// <summary>The independent ways in which <see cref="Make"/> computes each answer, if it has several.</summary>
    public virtual IEnumerable<string> Paths => [];

    protected Assignment Assignment => assignment;

    /// <summary>An answer to store. It must be the same on every machine.</summary>
    public virtual Values Make(string name, Problem problem) => assignment.Solve(problem);

    /// <summary>The golden to judge by.</summary>
    /// <param name="stored">The whole line of the suite.</param>
    public virtual Values FromStored(Problem problem, Values stored) => stored.As(assignment.Contract.Results);

    /// <summary>Checks a stored golden, since a wrong one would fail correct students.</summary>
    /// <exception cref="InputException">It is wrong.</exception>
    public virtual void Confirm(Problem problem, Values stored)
    {
        var results = assignment.Contract.Results;
        if (!assignment.Solve(problem).As(results).Equals(stored.As(results)))
            throw NotOurs();
    }

    protected static InputException NotOurs() => new("Its golden is not the reference's answer.");
}
