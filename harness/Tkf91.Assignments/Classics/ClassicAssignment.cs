using System.Reflection;
using Bogus;
using Tkf91.Classics;
using Tkf91.Grader;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Classics;

/// <summary>
/// What the classical assignments have in common. One of them supplies its kinds of case, its method, its judge and its
/// tool, and deals only in values that have the contract's types.
/// </summary>
internal abstract class ClassicAssignment : Assignment
{
    /// <summary>What <c>tkf91 solve</c> does with FASTA files.</summary>
    public abstract ClassicTool Tool { get; }

    public sealed override IReadOnlyList<GroupRecipe> Groups => field ??= [.. Kinds.Select(RecipeOf)];

    public override Shrinking? Shrinking => new(Simplifications: [], [.. Cuts.Select(WithOwnProblems)]);

    public override View View => new ClassicView(this);

    public override GoldenSource Goldens => new ClassicGoldens(this, Credit);

    public override IEnumerable<Assembly> Libraries => [.. base.Libraries, typeof(ClassicsInputException).Assembly];

    /// <summary>The most basic first. The first case of all serves as the starter's example.</summary>
    protected abstract IEnumerable<CaseKind> Kinds { get; }

    /// <summary>The ways to make a failed case shorter. A cut may leave an input that is refused.</summary>
    protected virtual IEnumerable<Cut> Cuts => [];

    protected virtual IEnumerable<KnownMistake> Mistakes => [];

    /// <summary>Whose data the cases use, if anybody's.</summary>
    protected virtual string Credit => "";

    public sealed override Problem ProblemOf(Values line) => Refusing(() => Read(line));

    public sealed override Values Solve(Problem problem) => Refusing(() => Answer(problem));

    public sealed override Judgement Judge(TestCase item, Answer answer)
    {
        Values results;
        try
        {
            results = answer.Results.As(Contract.Results);
        }
        catch (InputException error)
        {
            return new(ClassicVerdicts.Malformed, error.Message);
        }

        return Check(item, results);
    }

    public override Theory Diagnose(Evidence evidence) => new MistakeTheory([.. Mistakes], evidence.Cases, Contract);

    /// <summary>
    /// Makes every problem. Override it for a line that differs from the function's parameters, or to set the
    /// problem's <see cref="Problem.Cells"/> or <see cref="Problem.Steps"/>.
    /// </summary>
    protected virtual Problem Read(Values line) => base.ProblemOf(line);

    /// <summary>The reference's results, and whatever else the judge needs, under other names than the input's.</summary>
    protected abstract Values Answer(Problem problem);

    /// <param name="answer">It has each result, and nothing in it is null. Any number may be NaN.</param>
    protected abstract Judgement Check(TestCase item, Values answer);

    /// <param name="make">Gives a line whose sequences have about that length.</param>
    protected Workload WorkloadOf(int length, bool related, Func<Randomizer, int, Values> make) =>
        new(length, related, (random, letters) => ProblemOf(make(random, letters)));

    private static T Refusing<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (ClassicsInputException error)
        {
            throw new InputException(error.Message);
        }
    }

    private GroupRecipe RecipeOf(CaseKind kind)
    {
        IEnumerable<(string, Problem)> Inputs(int seed) =>
            kind.Lines(new(seed)).Select(item => (item.Name, ProblemOf(item.Line)));

        return new(kind.Name, kind.Purpose, kind.Share, Inputs) { IsMinor = kind.IsMinor };
    }

    private Cut WithOwnProblems(Cut cut)
    {
        Problem Apply(TestCase item, Func<string, string> shorten)
        {
            try
            {
                return ProblemOf(cut.Apply(item, shorten).Input);
            }
            catch (InputException)
            {
                return item.Problem;
            }
        }

        return cut with
        {
            Apply = Apply,
        };
    }
}
