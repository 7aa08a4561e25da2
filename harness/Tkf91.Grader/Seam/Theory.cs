using Tkf91.Grader.Records;

namespace Tkf91.Grader.Seam;

/// <summary>What a diagnosis has to go by.</summary>
/// <param name="Cases">In the order in which they ran.</param>
/// <param name="Ask">Runs the entry on further inputs, on as many as it answers in some seconds.</param>
/// <param name="CallAnew">Calls it in a new process, and judges nothing. So the inputs need not even have an answer.</param>
internal sealed record Evidence(
    string Entry,
    IReadOnlyList<JudgedCase> Cases,
    Func<IEnumerable<Problem>, List<JudgedCase>> Ask,
    Func<IEnumerable<Problem>, IEnumerable<Outcome>> CallAnew
);

/// <summary>One thing that is wrong with an entry.</summary>
/// <param name="Shows">Whether a failed case, of the suite or made up later, fails for this reason.</param>
internal sealed record Cause(string Code, string Message, Func<JudgedCase, bool> Shows)
{
    /// <summary>The parts of a solution that it points to, in the assignment's own names.</summary>
    public IReadOnlyList<string> Rules { get; init; } = [];

    /// <summary>Measures more of the case that is finally shown, for the assignment's view.</summary>
    public Func<JudgedCase, Values>? Remarks { get; init; }
}

/// <summary>What failures of one verdict have in common, though no cause is known.</summary>
/// <param name="Rules">The parts of a solution that it points to.</param>
internal sealed record Hint(string Sentence, params IReadOnlyList<string> Rules);

/// <summary>Why the verdict on all answers together is that they are wrong.</summary>
internal sealed record OverallCause(string Message, string Detail, JudgedCase? Shown)
{
    /// <inheritdoc cref="Cause.Rules"/>
    public IReadOnlyList<string>? Rules { get; init; }
}

/// <summary>Looks for a cause among the cases that no other explains, passed or failed. Null if it finds none.</summary>
internal delegate Cause? Search(IReadOnlyList<JudgedCase> unexplained);

/// <summary>
/// What an assignment makes of an entry's failures. As it is, it names no cause, and the grader then reports symptoms.
/// A false cause is worse than none.
/// </summary>
internal class Theory
{
    /// <summary>The mistakes that the cases show at once.</summary>
    public virtual IEnumerable<Cause> Causes => [];

    /// <summary>They run in turn for as long as a failure is left, unless the entry turns out to keep state.</summary>
    public virtual IEnumerable<Search> Searches => [];

    /// <summary>What is still wrong with a case once <see cref="Causes"/> are allowed for.</summary>
    public virtual Verdict Remaining(JudgedCase item) => item.Verdict;

    public virtual Hint? HintAt(Verdict verdict, IReadOnlyList<JudgedCase> unexplained) => null;

    /// <summary>Null if another mistake may have brought that verdict about.</summary>
    public virtual OverallCause? ExplainOverall(IReadOnlyList<JudgedCase> cases) => null;

    public bool StillFails(JudgedCase item) => Remaining(item) != Verdict.Passed;
}
