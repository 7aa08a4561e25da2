using System.Globalization;
using Tkf91.Grader;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Classics;

/// <summary>
/// Many answers can be right, so a stored golden need not be today's. It is sound if each of the two passes when the
/// other is the golden.
/// </summary>
internal sealed class ClassicGoldens(Assignment assignment, string credit) : GoldenSource(assignment)
{
    public override string Credit => credit;

    public override Values Make(string name, Problem problem)
    {
        var answer = Assignment.Solve(problem);
        var golden = new Values(answer.Items.Select(item => (item.Name, Rounded(item.Value))));
        if (Judge(problem, golden, answer) is { } failure)
            throw new HarnessException($"the reference fails {name}, so no golden was written. {failure}");

        return golden;
    }

    public override Values FromStored(Problem problem, Values stored)
    {
        var further = stored.Items.Where(item => item.Name != "name" && !problem.Input.Has(item.Name));
        return new Values(further).With(base.FromStored(problem, stored));
    }

    public override void Confirm(Problem problem, Values stored)
    {
        var theirs = FromStored(problem, stored);
        var ours = Assignment.Solve(problem);
        if ((Judge(problem, ours, theirs) ?? Judge(problem, theirs, ours)) is not null)
            throw NotOurs();
    }

    // The last digits of a logarithm differ between machines.
    private static object? Rounded(object? value) =>
        value switch
        {
            double number => Rounded(number),
            double[] numbers => Array.ConvertAll(numbers, Rounded),
            _ => value,
        };

    private static double Rounded(double number) =>
        double.Parse(number.ToString("G10", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>Why the answer fails. Null if it passes.</summary>
    private string? Judge(Problem problem, Values golden, Values answer)
    {
        var judgement = Assignment.Judge(new("golden", problem, golden), new(answer));
        return judgement.Verdict == Verdict.Passed ? null : judgement.Reason;
    }
}
