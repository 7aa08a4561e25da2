using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Classics.Mums;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Mums;

/// <summary>An assignment on the maximal unique matches of two sequences.</summary>
internal abstract class MatchAssignment : ClassicAssignment
{
    public const string A = "a";
    public const string B = "b";
    public const string MinLength = "minLength";

    // The time for comparing all pairs of letters, but not so much that a hang would hold up a class.
    private const long MostSteps = 50_000_000;

    public static Verdict FalseMatch { get; } = new("false-match", "A match is not a maximal unique match", 25);

    public override bool FillsMatrix => false;

    protected override IEnumerable<Cut> Cuts => [Cut.From(A, B), Cut.From(A), Cut.From(B)];

    protected override string Credit => RealSequences.CreditForPrimates;

    public static (string A, string B, int MinLength) InputOf(Problem problem) =>
        (problem.Input.Text(A), problem.Input.Text(B), problem.Input.Integer(MinLength));

    public static Mum[] MatchesIn(Values answer, string name) =>
        Array.ConvertAll(answer.Tuples(name, 3), row => new Mum(row[0], row[1], row[2]));

    public static string Spelled(Mum match) => $"[{match.StartA}, {match.StartB}, {match.Length}]";

    protected override Problem Read(Values line)
    {
        var problem = base.Read(line);
        var (a, b, _) = InputOf(problem);
        return problem with { Cells = a.Length + b.Length, Steps = Math.Min((long)a.Length * b.Length, MostSteps) };
    }
}
