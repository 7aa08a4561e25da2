using System.Text.RegularExpressions;
using Tkf91.Grader.Common;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Export;

/// <summary>
/// Finds each submission's rows: by its id if it has one, and else by its exact name, if that is unique.
/// </summary>
internal sealed partial class RowMatching(Gradebook book, IReadOnlyList<Report> reports)
{
    private readonly MoodleMatching? moodle = book.Platform == Platform.Moodle ? new(book, FromMoodle(reports)) : null;

    public RowMatch Find(Report report)
    {
        if (report.Origin is not { } origin)
            return ByName(report.Submission);

        // An id means nothing on another platform.
        if (origin.Platform != book.Platform)
            return RowMatch.Absent;

        return moodle?.Find(origin) ?? OnCanvas(origin);
    }

    private static List<Origin> FromMoodle(IReadOnlyList<Report> reports) =>
        [
            .. reports
                .Select(report => report.Origin)
                .OfType<Origin>()
                .Where(origin => origin.Platform == Platform.Moodle),
        ];

    private static string[] NamesOf(Participant one) =>
        one.NameInOrder is null ? [one.Name] : [one.Name, one.NameInOrder];

    private static bool IsRoughlyNamed(Participant one, string name) =>
        NamesOf(one).Any(own => Spelling.Plain(own) == Spelling.Plain(name));

    [GeneratedRegex(@" \([0-9]+\)$")]
    private static partial Regex Counter();

    private RowMatch ByName(string name)
    {
        var people = Where(one => NamesOf(one).Any(own => Spelling.AreSame(own, name)));
        var team = moodle?.GroupColumn is { } column ? Where(one => Spelling.AreSame(one.Row[column], name)) : [];
        var bearers = people.Count + (team.Count > 0 ? 1 : 0);
        if (bearers > 1)
            return RowMatch.NotUnique;
        if (bearers == 0)
            return book.Participants.Any(one => IsRoughlyNamed(one, name)) ? RowMatch.OtherSpelling : RowMatch.Absent;

        // Of Jo.zip and Jo.7z, chance decided which is "Jo" and which "Jo (2)".
        var hasTwin = reports.Any(other =>
            other.Origin is null && other.Submission != name && Counter().Replace(other.Submission, "") == name
        );
        return hasTwin
            ? RowMatch.None("Not entered, since another submission has the same name")
            : new([.. people, .. team], IsById: false);
    }

    private RowMatch OnCanvas(Origin origin)
    {
        var withId = Where(one => one.Id == origin.Id);
        var readings = CanvasFileName.Readings(origin.FeedbackPrefix + (origin.File ?? "text.html"));

        // An older release took a date for two ids.
        if (readings.Count == 0 && origin.FeedbackPrefix != "")
            return RowMatch.UnclearId;
        if (readings.Count <= 1)
            return withId.Count > 0 ? new(withId, IsById: true) : RowMatch.Absent;

        // In team_1_20_300_a.c either 1 or 20 may be the id. The sheet knows whose name goes with which.
        var confirmed = Where(one => readings.Exists(file => file.Id == one.Id && IsRoughlyNamed(one, file.Name)));
        if (confirmed.Count == 1)
            return new(confirmed, IsById: true);

        var fitting = Where(one => readings.Exists(file => file.Id == one.Id));
        if (fitting.Count == 0)
            return RowMatch.Absent;

        var isAlike = fitting.SequenceEqual(withId) && withId.Exists(one => SharesWord(one.Name, origin.Name));
        return isAlike ? new(withId, IsById: true) : RowMatch.UnclearId;
    }

    // Names with numbers, such as Team 1 and Team 9, share a word and are different people.
    private static bool SharesWord(string inSheet, string inFile)
    {
        var words = inSheet.Split(' ', ',').Select(Spelling.Plain).Where(word => word.Length > 1);
        return !inSheet.Any(char.IsDigit) && words.Any(Spelling.Plain(inFile).Contains);
    }

    private List<Participant> Where(Func<Participant, bool> fits) => [.. book.Participants.Where(fits)];
}
