using System.Reflection;
using Tkf91.Grader.Records;
using Tkf91.Runner;

namespace Tkf91.Grader.Seam;

/// <summary>
/// All that the grader knows of an exercise. It needs the abstract members, and has a plain answer for the others.
/// </summary>
internal abstract class Assignment
{
    /// <summary>What <c>course.toml</c> and the commands call it.</summary>
    public abstract string Id { get; }

    /// <summary>What students compute, as one sentence.</summary>
    public abstract string Summary { get; }

    public abstract Contract Contract { get; }

    /// <summary>
    /// The kinds of case, the most basic first. The first case of all serves as the starter's example.
    /// </summary>
    public abstract IReadOnlyList<GroupRecipe> Groups { get; }

    /// <summary>The reference's answer, with a value for each result of the contract.</summary>
    /// <exception cref="InputException">The problem has none.</exception>
    public abstract Values Solve(Problem problem);

    /// <summary>The answer is a student's: any text or list in it may be null, and any number NaN.</summary>
    public abstract Judgement Judge(TestCase item, Answer answer);

    /// <summary>Null where a case is one call.</summary>
    public virtual ISeries? Series => null;

    /// <summary>Null where no share of the points hangs on all answers together.</summary>
    public virtual IOverallCheck? Overall => null;

    /// <summary>Null where speed earns no points.</summary>
    public virtual Speed? Speed => null;

    /// <summary>Null where a failed case is shown as it is.</summary>
    public virtual Shrinking? Shrinking => null;

    public virtual View View => new(Id);

    public virtual GoldenSource Goldens => new(this);

    /// <summary>Null where a course has nothing to decide about the judge.</summary>
    public virtual IRules? Rules => null;

    /// <summary>Null where every program reads and prints JSON lines.</summary>
    public virtual IProgramFlags? ProgramFlags => null;

    /// <summary>
    /// The ID as suites and reports store it. Null for the one assignment that is meant where none is named.
    /// </summary>
    public virtual string? StoredId => Id;

    /// <summary>Whether vector code for it must take maxima, which a compiler's own vectors rarely do.</summary>
    public virtual bool TakesMaxima => false;

    /// <summary>Whether its work lies in the cells of a matrix. If not, speed counts letters, and gets no notes.</summary>
    public virtual bool FillsMatrix => true;

    /// <summary>The assemblies that hold its solution, which no submission may include.</summary>
    public virtual IEnumerable<Assembly> Libraries => [GetType().Assembly];

    /// <summary>A few inputs that are quick even under valgrind.</summary>
    public virtual IEnumerable<Problem> SmallProblems =>
        Groups[0].Inputs(GroupRecipe.DefaultSeed).Take(7).Select(input => input.Problem);

    /// <summary>Looks for the causes of an entry's failures. It changes no mark.</summary>
    public virtual Theory Diagnose(Evidence evidence) => new();

    /// <summary>The problem that a line of JSON states. Keys that it does not know are ignored.</summary>
    /// <exception cref="InputException">A value is missing, or of another kind.</exception>
    public virtual Problem ProblemOf(Values line) => new(line.As(Contract.Parameters));

    public TestCase CaseOf(string name, Problem problem) => new(name, problem, Solve(problem));

    public JudgedCase Judged(TestCase item, Outcome outcome)
    {
        var judgement = outcome switch
        {
            Fault fault => new(fault.Verdict, fault.Message),
            Answer { Series: { } answers } => Series!.Judge(item, answers),
            _ => Judge(item, (Answer)outcome),
        };
        var reason = outcome.WhichCall is { } call ? $"{judgement.Reason.TrimEnd()}\n{call}" : judgement.Reason;
        return new(item, outcome, judgement.Verdict, reason) { Remarks = judgement.Remarks };
    }
}
