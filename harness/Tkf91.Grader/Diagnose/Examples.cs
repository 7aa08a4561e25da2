using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Diagnose;

/// <summary>Turns a judged case into what a finding shows.</summary>
internal static class Examples
{
    /// <param name="origin">The case that it was shrunk from, if it was.</param>
    /// <param name="printed">By default, what came with its fault.</param>
    /// <param name="after">The case that must run first in the same process.</param>
    public static Example ToExample(
        this JudgedCase item,
        Assignment assignment,
        string entry,
        TestCase? origin = null,
        string? printed = null,
        string? after = null
    )
    {
        origin ??= item.Case;
        printed ??= (item.Outcome as Fault)?.Printed;
        var expected = item.Case.Golden.Only(assignment.Contract.Results);
        var flags = assignment.View.Flags(item.Problem.Input) + (after is null ? "" : $" --after {after}");
        var showsPrints = item.Outcome is Fault && !string.IsNullOrWhiteSpace(printed);
        return new(origin.Name, item.Problem.Input, expected, $"{Example.RunCommand} --entry {entry} {flags}")
        {
            Actual = (item.Outcome as Answer)?.Results,
            ShrunkFrom = origin.Problem == item.Problem ? null : origin.Problem.Letters,
            Remarks = item.Remarks,
            Printed = showsPrints ? SafeText.Excerpt(printed!) : null,
        };
    }

    /// <summary>The most telling first: short ones, but none with an empty sequence.</summary>
    public static List<JudgedCase> SmallestFirst(this IEnumerable<JudgedCase> cases) =>
        [.. cases.OrderBy(item => item.Problem.HasEmptyText).ThenBy(item => item.Problem.Letters)];
}
