using Tkf91.Grader.Records;

namespace Tkf91.Grader.Export;

/// <summary>Something about one student that the instructor should know before uploading.</summary>
internal sealed record Remark(string Heading, string Who);

/// <summary>Enters each submission's points in its student's row. In doubt it enters nothing, and says so.</summary>
internal sealed class GradeFilling
{
    private const string NoSubmission = "In the sheet, but without a submission";

    private readonly Gradebook book;
    private readonly List<Remark> remarks = [];
    private int filled;

    private GradeFilling(Gradebook book) => this.book = book;

    public static (int Filled, IReadOnlyList<Remark> Remarks) Fill(Gradebook book, IReadOnlyList<Report> reports)
    {
        var filling = new GradeFilling(book);
        var claims = filling.Claims(reports);
        foreach (var participant in book.Participants)
        {
            var strongest = filling.Strongest([.. claims[participant]]);
            filling.Fill(participant, strongest);
        }

        return (filling.filled, filling.remarks);
    }

    /// <summary>Whether these remarks say no more than that the sheet and the class have nobody in common.</summary>
    public static bool AreStrangers(IEnumerable<Remark> remarks) =>
        remarks.All(remark => remark.Heading == NoSubmission || remark.Heading == RowMatch.Absent.Heading);

    private static double Rounded(double grade) => Math.Round(grade, 2, MidpointRounding.AwayFromZero);

    private ILookup<Participant, RowClaim> Claims(IReadOnlyList<Report> reports)
    {
        var matching = new RowMatching(book, reports);
        var claims = new List<RowClaim>();
        foreach (var report in reports)
        {
            var match = matching.Find(report);
            claims.AddRange(match.Rows.Select(row => new RowClaim(row, report, match.IsById)));
            if (match.Heading is not null)
            {
                var rows = string.Concat(match.Rows.Select(row => $" → {row}"));
                remarks.Add(new(match.Heading, report.Submission + rows));
            }
        }

        return claims.ToLookup(claim => claim.Row);
    }

    /// <summary>The reports that claim a row by its id, or if none does, those that claim it by name.</summary>
    private List<Report> Strongest(List<RowClaim> claims)
    {
        if (!claims.Exists(claim => claim.IsById))
            return claims.ConvertAll(claim => claim.Report);

        foreach (var weaker in claims.Where(claim => !claim.IsById))
            Note("Not used, since another submission has the row's id", weaker.Row, weaker.Report.Submission);

        return [.. claims.Where(claim => claim.IsById).Select(claim => claim.Report)];
    }

    private void Fill(Participant participant, List<Report> reports)
    {
        if (IsExcused(participant))
        {
            var earned = reports is [{ Points: { } earnedPoints }] ? $"has {earnedPoints} points" : null;
            Note("Excused (EX), and left so", participant, earned);
            return;
        }

        switch (reports)
        {
            case []:
                Note(NoSubmission, participant);
                break;
            case [{ Points: { } points } only]:
                var grade = GradeFor(participant, points, only.MaxPoints);
                Enter(participant, grade);
                break;
            case [_]:
                Note("Left as it was after a harness error", participant);
                break;
            default:
                var names = string.Join(", ", reports.Select(report => report.Submission));
                Note("Left as it was, since several submissions fit", participant, names);
                break;
        }
    }

    private bool IsExcused(Participant participant) =>
        book.Platform == Platform.Canvas
        && participant.Row[book.GradeColumn].Equals("EX", StringComparison.OrdinalIgnoreCase);

    private double GradeFor(Participant participant, double points, double maxPoints)
    {
        var maximum = participant.Maximum ?? 0;
        if (maximum <= 0)
            return Rounded(points);

        // What could not be assessed has left the report's maximum, so the share is what carries over.
        var grade = Rounded(maxPoints > 0 ? maximum * points / maxPoints : points);
        if (grade > maximum)
            Note("Cut to the sheet's maximum", participant, $"{grade} → {maximum}");
        else if (maximum != maxPoints && points > 0)
            Note("Scaled to the sheet's maximum", participant, $"{points} of {maxPoints} → {grade} of {maximum}");
        return Math.Min(grade, maximum);
    }

    private void Enter(Participant participant, double grade)
    {
        var old = participant.Row[book.GradeColumn];
        if (old != "" && Gradebook.Number(old) != grade)
            Note("Replaced an earlier grade", participant, $"{old} → {grade}");

        var text = $"{grade:0.00}".Replace('.', book.HasDecimalComma ? ',' : '.');
        book.Sheet.Set(participant.Row, book.GradeColumn, text);
        filled++;
    }

    private void Note(string heading, Participant participant, string? more = null) =>
        remarks.Add(new(heading, more is null ? $"{participant}" : $"{participant}: {more}"));

    private sealed record RowClaim(Participant Row, Report Report, bool IsById);
}
