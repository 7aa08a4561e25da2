using Tkf91.Assignments.Formulas;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Measuring;

/// <summary>What a measurement says is wrong with an entry, without being able to predict its answers.</summary>
/// <param name="Rules">The parts of a solution that it points to.</param>
internal sealed record Reading(string Code, string Message, IReadOnlyList<string> Rules)
{
    /// <summary>Since it predicts nothing, it stands for every wrong answer.</summary>
    public Cause AsCause(Func<JudgedCase, Values> matrixOf) =>
        new(Code, Message, item => item.Outcome is Answer) { Rules = Rules, Remarks = matrixOf };
}
