using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Export;

/// <summary>Something about one student that the instructor should know before uploading.</summary>
internal sealed record Remark(string Heading, string Who);

/// <summary>Enters each submission's points in its student's row. In doubt it enters nothing, and says so.</summary>
internal static class GradeFilling
{
    // A name with its parts in another order, or with one part changed, is more alike than this.
    private const double LeastLikeness = 0.15;

    public static (int Filled, IReadOnlyList<Remark> Remarks) Fill(Gradebook book, IReadOnlyList<Report> reports)
    {
        var owners = reports.SelectMany(report => RowsOf(report, book).Select(participant => (Participant: participant, Report: report))).ToLookup(pair => pair.Participant, pair => pair.Report);
        List<Remark> remarks = [.. reports.Except(owners.SelectMany(same => same)).Select(report => new Remark(
            report.Origin?.Platform == book.Platform && book.Participants.Any(one => one.Id == report.Origin.Id) ? "Not entered, since the row with its id has another name" : "Graded, but not in the sheet",
            report.Submission))];
        var filled = 0;
        foreach (var participant in book.Participants)
        {
            void Note(string heading, string more = "") => remarks.Add(new(heading, $"{participant}{more}"));
            if (owners[participant].ToList() is not [{ Points: { } points } report])
            {
                Note(owners[participant].Count() switch { 0 => "In the sheet, but without a submission", 1 => "Left as it was after a harness error", _ => "Left as it was, since several submissions fit" });
                continue;
            }

            // What could not be assessed has left the report's maximum, so the share is what carries over.
            var grade = Math.Round(participant.Maximum is > 0 and var maximum && report.MaxPoints > 0 ? maximum * points / report.MaxPoints : points, 2, MidpointRounding.AwayFromZero);
            if (participant.Maximum is > 0 and var most && grade > most)
                Note("Cut to the sheet's maximum", $": {grade} → {grade = most}");
            else if (participant.Maximum > 0 && participant.Maximum != report.MaxPoints && points > 0)
                Note("Scaled to the sheet's maximum", $": {points} of {report.MaxPoints} → {grade} of {participant.Maximum}");
            if (participant.Row[book.GradeColumn] is { Length: > 0 } old && Gradebook.Number(old) != grade)
                Note("Replaced an earlier grade", $": {old} → {grade}");

            book.Sheet.Set(participant.Row, book.GradeColumn, $"{grade:0.00}".Replace('.', book.HasDecimalComma ? ',' : '.'));
            filled++;
        }

        return (filled, remarks);
    }

    private static List<Participant> RowsOf(Report report, Gradebook book)
    {
        List<Participant> Where(Func<Participant, bool> fits) => [.. book.Participants.Where(fits)];

        // An id means nothing on another platform.
        if (report.Origin is not { } origin || origin.Platform != book.Platform)
            return report.Origin is null && Where(one => Spelling.Plain(one.Name) == Spelling.Plain(report.Submission)) is [_] named ? named : [];
        if (origin.Platform != Platform.Moodle)
            return Where(one => one.Id == origin.Id);

        // A team's id is its group's, and may equal that of some other participant. So the name must agree too.
        var team = Where(one => Enumerable.Range(2, Math.Max(0, book.GradeColumn - 2)).Any(column => Spelling.Plain(one.Row[column]) == Spelling.Plain(origin.Name)));
        return team.Count > 0 && Spelling.Plain(origin.Name).Length > 0
            ? team
            : Where(one => one.Id == origin.Id && (MayBeSame(one.Name, origin.Name) || MayBeSame(one.Row[0], origin.Name)));
    }

    // Archives and spreadsheets garble every letter but those of ASCII.
    private static bool MayBeSame(string first, string second) =>
        (string.Concat(first.Where(char.IsAsciiLetter)), string.Concat(second.Where(char.IsAsciiLetter))) is var (x, y) && (x == "" || y == "" || Spelling.Likeness(x, y) >= LeastLikeness);
}
