using System.Text.RegularExpressions;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Export;

/// <summary>
/// Finds the rows for Moodle's folders. A person's folder has the id of their row. A team's has the id of its group,
/// which the sheet does not show and which may equal that of a stranger. So the class must tell which kind it holds.
/// </summary>
internal sealed partial class MoodleMatching
{
    private readonly Gradebook book;
    private readonly bool idsAreParticipants;
    private readonly bool isGroupColumnUnclear;

    public MoodleMatching(Gradebook book, IReadOnlyList<Origin> origins)
    {
        this.book = book;
        var anyPerson = origins.Any(origin => WithId(origin).Exists(row => IsNamed(row, origin)));

        // Where the title does not tell, the column of teams is the one that holds the name of a folder.
        bool NamesAFolder(int column) => origins.Any(origin => Members(origin, column).Count > 0);
        List<int> columns = anyPerson ? [] : [.. book.UnknownColumns.Where(NamesAFolder)];
        GroupColumn = book.GroupColumn ?? (columns is [var only] ? only : null);
        isGroupColumnUnclear = columns.Count > 1;

        var anyTeam = isGroupColumnUnclear || origins.Any(origin => Team(origin).Count > 0);
        var hasGroups = GroupColumn is { } group && book.Participants.Any(one => one.Row[group] != "");

        // Under blind marking all folders have one name, perhaps in another language than the sheet.
        var isBlind = origins.Count > 1 && origins.DistinctBy(origin => origin.Name).Count() == 1;
        var anyAlike = origins.Any(origin => WithId(origin).Exists(row => MayBeNamed(row, origin)));
        idsAreParticipants = !anyTeam && (anyPerson || isBlind || (anyAlike && !hasGroups));
    }

    public int? GroupColumn { get; }

    public RowMatch Find(Origin origin)
    {
        var withId = WithId(origin);
        if (withId.Exists(row => IsNamed(row, origin)))
            return new(withId, IsById: true);
        if (Team(origin) is [_, ..] team)
            return OfTeam(origin, team);
        if (isGroupColumnUnclear)
            return RowMatch.None("Not entered, since it is unclear which column has the teams. Give --group-column");
        if (withId.Count == 0)
            return RowMatch.Absent;
        if (withId.Exists(row => IsMemberFolder(row, origin)))
            return new(withId, IsById: true);

        return idsAreParticipants
            ? new(withId, IsById: true, "Entered by its id, though the row has another name")
            : RowMatch.OtherName;
    }

    /// <summary>As Moodle writes a name into that of a folder.</summary>
    private static string AsFolder(string name) => Forbidden().Replace(name.Replace('_', ' '), "").Trim();

    private static bool IsSpelled(string inSheet, string inFolder) =>
        inSheet != "" && Spelling.AreSame(AsFolder(inSheet), AsFolder(inFolder));

    // The identifier without its id, such as "Participant". Blind marking names every folder so.
    private static string BlindName(Participant row) => row.Row[0][..^row.Id.Length];

    private static bool IsNamed(Participant row, Origin origin) =>
        IsSpelled(row.Name, origin.Name) || IsSpelled(BlindName(row), origin.Name);

    // Archives and spreadsheets garble every letter but those of ASCII.
    private static List<string> AsciiWords(string name)
    {
        var words = name.Split(' ', '.', ',', '-', '_').Select(word => string.Concat(word.Where(char.IsAsciiLetter)));
        return [.. words.Where(word => word.Length > 1).Select(word => word.ToLowerInvariant())];
    }

    private static bool MayBeNamed(Participant row, Origin origin)
    {
        var isBlind = row.Name == row.Row[0];
        var inSheet = AsciiWords(row.Name);
        var inFolder = AsciiWords(origin.Name);
        return isBlind || inSheet.Count == 0 || inFolder.Count == 0 || inSheet.Intersect(inFolder).Any();
    }

    [GeneratedRegex("""[&<>"`|':\\/]""")]
    private static partial Regex Forbidden();

    [GeneratedRegex("""[0-9][&<>"`|':\\/]+[0-9]""")]
    private static partial Regex ForbiddenBetweenDigits();

    // Older releases give each member of a team a folder, named by the group and then the person.
    private bool IsMemberFolder(Participant row, Origin origin)
    {
        if (GroupColumn is not { } column)
            return false;

        string[] people = [row.Name, BlindName(row)];
        return people.Any(person => IsSpelled($"{row.Row[column]}-{person}", origin.Name));
    }

    private RowMatch OfTeam(Origin origin, List<Participant> members)
    {
        var spellings = members.Select(member => Accents.Decompose(member.Row[GroupColumn!.Value])).Distinct().ToList();
        if (spellings is not [var group])
            return RowMatch.NotUnique;

        // The folder "Team 21" may be that of "Team 2/1", or of a "Team 21" that this sheet does not list.
        var isExact = Spelling.AreSame(group, origin.Name) || !ForbiddenBetweenDigits().IsMatch(group);
        return isExact ? new(members, IsById: false) : RowMatch.OtherSpelling;
    }

    private List<Participant> WithId(Origin origin) => [.. book.Participants.Where(one => one.Id == origin.Id)];

    private List<Participant> Team(Origin origin) => GroupColumn is { } column ? Members(origin, column) : [];

    private List<Participant> Members(Origin origin, int column) =>
        [.. book.Participants.Where(one => IsSpelled(one.Row[column], origin.Name))];
}
