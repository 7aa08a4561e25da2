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
            filling.Fill(participant, [.. claims[participant]]);
        return (filling.filled, filling.remarks);
    }

    /// <summary>Whether these remarks say no more than that the sheet and the class have nobody in common.</summary>
    public static bool AreStrangers(IEnumerable<Remark> remarks) =>
        remarks.All(remark => remark.Heading == NoSubmission || remark.Heading == RowMatch.Absent.Heading);

    private ILookup<Participant, (Report Report, bool IsById)> Claims(IReadOnlyList<Report> reports)
    {
        var matching = new RowMatching(book, reports);
        var claims = new List<(Participant Row, Report Report, bool IsById)>();
        foreach (var report in reports)
        {
            var match = matching.Find(report);
            claims.AddRange(match.Rows.Select(row => (row, report, match.IsById)));
            var rows = string.Concat(match.Rows.Select(row => $" → {row}"));
            if (match.Heading is not null)
                remarks.Add(new(match.Heading, report.Submission + rows));
        }

        return claims.ToLookup(claim => claim.Row, claim => (claim.Report, claim.IsById));
    }

    private void Fill(Participant participant, List<(Report Report, bool IsById)> claims)
    {
        if (claims.Exists(claim => claim.IsById))
        {
            foreach (var (report, _) in claims.Where(claim => !claim.IsById))
                Note("Not used, since another submission has the row's id", participant, report.Submission);
            claims.RemoveAll(claim => !claim.IsById);
        }

        var old = participant.Row[book.GradeColumn];
        var earned = claims is [({ Points: { } only }, _)] ? $"has {only} points" : null;
        var names = string.Join(", ", claims.Select(claim => claim.Report.Submission));
        if (book.Platform == Platform.Canvas && old.Equals("EX", StringComparison.OrdinalIgnoreCase))
            Note("Excused (EX), and left so", participant, earned);
        else if (claims.Count == 0)
            Note(NoSubmission, participant);
        else if (claims.Count > 1)
            Note("Left as it was, since several submissions fit", participant, names);
        else if (claims[0].Report.Points is not { } points)
            Note("Left as it was after a harness error", participant);
        else
            Enter(participant, GradeFor(participant, points, claims[0].Report.MaxPoints));
    }

    private double GradeFor(Participant participant, double points, double maxPoints)
    {
        static double Rounded(double grade) => Math.Round(grade, 2, MidpointRounding.AwayFromZero);
        if (participant.Maximum is not (> 0 and var maximum))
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
}
