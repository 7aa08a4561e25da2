namespace Tkf91.Grader.Seam;

/// <summary>Makes many calls of one case, where no single answer can show whether an entry is right.</summary>
internal interface ISeries
{
    /// <summary>The calls after the first travel together, and so many of them share the time of one case.</summary>
    int Batch => 50;

    /// <summary>The same for the same problem, which is the first of them.</summary>
    IReadOnlyList<Problem> Calls(Problem problem);

    /// <summary>What sets a call apart from the others, as it follows "with".</summary>
    string Describe(Problem call);

    /// <summary>Whether the answers so far decide the case, so that the remaining batches are left out.</summary>
    bool IsSettled(TestCase item, IReadOnlyList<Answer> answers) => false;

    /// <param name="answers">One for each call that was made. Each has passed <see cref="Assignment.Judge"/>.</param>
    Judgement Judge(TestCase item, IReadOnlyList<Answer> answers);
}
