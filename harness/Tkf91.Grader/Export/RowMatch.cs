namespace Tkf91.Grader.Export;

/// <summary>The rows of a sheet that one submission belongs to.</summary>
/// <param name="Heading">Under which the instructor is told of it, if there is anything to tell.</param>
internal sealed record RowMatch(IReadOnlyList<Participant> Rows, bool IsById, string? Heading = null)
{
    public static RowMatch Absent { get; } = None("Graded, but not in the sheet");

    public static RowMatch NotUnique { get; } = None("Not entered, since its name fits several in the sheet");

    public static RowMatch OtherName { get; } = None("Not entered, since the row with its id has another name");

    public static RowMatch OtherSpelling { get; } = None("Not entered, since the sheet spells its name otherwise");

    public static RowMatch UnclearId { get; } = None("Not entered, since it is unclear which number is its id");

    public static RowMatch None(string heading) => new([], IsById: false, heading);
}
