namespace Tkf91.Grader.Seam;

/// <summary>Makes many calls of one case, where no single answer can show whether an entry is right.</summary>
internal interface ISeries
{
    /// <summary>The same for the same problem, which is the first of them.</summary>
    IReadOnlyList<Problem> Calls(Problem problem);

    /// <summary>What sets a call apart from the others, as it follows "with".</summary>
    string Describe(Problem call);

    /// <param name="answers">One for each call. Each has passed <see cref="Assignment.Judge"/>.</param>
    Judgement Judge(TestCase item, IReadOnlyList<Answer> answers);
}
