using Tkf91.Assignments.Sequences;
using Tkf91.Grader;
using Tkf91.Grader.Records;
using Tkf91.Runner;

namespace Tkf91.Assignments.Classics;

/// <summary>An assignment's method as people use it, through <c>tkf91 solve</c>.</summary>
internal abstract class ClassicTool(ClassicAssignment assignment)
{
    /// <summary>What the files must hold, for the help.</summary>
    public virtual string Files => "One or two FASTA files; - is standard input.";

    /// <summary>Whether it works on <see cref="ToolRequest.Pairs"/>, and so offers the flags that choose them.</summary>
    public virtual bool TakesPairs => true;

    /// <summary>Whether letters such as N, which real genomes have, stay unless the user says otherwise.</summary>
    public virtual bool KeepsAmbiguity => false;

    /// <summary>Whether it takes the sequences of a batch as they are, although those of a file are tidied up.</summary>
    public virtual bool TakesLinesLiterally => false;

    public virtual IReadOnlyList<Setting> Settings => [];

    /// <summary>What <c>--html</c> draws, as it follows "Draw". Null if there is no such page.</summary>
    public virtual string? Picture => null;

    protected ClassicAssignment Assignment => assignment;

    /// <summary>Each result is printed as soon as it comes, so read and check all the input before the first.</summary>
    public abstract IEnumerable<ToolResult> Run(ToolRequest request);

    /// <summary>What <c>--batch</c> prints for a line. It is called on several threads at once.</summary>
    /// <param name="settings">They stand in for what the line leaves out.</param>
    public virtual Values Answer(Values line, Values settings) => Solved(settings.With(line));

    /// <summary>The assignment's results for a line, as JSON has them.</summary>
    protected Values Solved(Values line)
    {
        var answer = assignment.Solve(assignment.ProblemOf(line));
        object? Printed(Field field) =>
            field.Kind == ValueKind.OptionalNumber && answer[field.Name] is double.NaN
                ? DBNull.Value
                : answer[field.Name];

        return new(assignment.Contract.Results.Select(field => (field.Name, Printed(field))));
    }

    /// <summary>For a tool whose input is an alignment.</summary>
    protected static void RequireAligned(SequenceRecord a, string rowA, SequenceRecord b, string rowB)
    {
        if (rowA.Length != rowB.Length)
        {
            throw new InputException(
                $"{a.Place} has {rowA.Length:N0} columns, and {b.Place} has {rowB.Length:N0}. "
                    + "Align them first: tkf91 solve centre-star FILE --fasta > aligned.fasta"
            );
        }
    }
}

/// <summary>One answer in each of its forms. Only those that were asked for are made.</summary>
/// <param name="Json">A line is printed for each.</param>
internal sealed record ToolResult(IEnumerable<Values> Json, Func<string> Text)
{
    /// <summary>A whole page, from <see cref="ToolPage"/>.</summary>
    public Func<string>? Page { get; init; }
}
