using System.Text.RegularExpressions;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Intake;

/// <summary>ILIAS's download, whose paths read <c>Title/…/[Team 7/]Last_First_login_12/a.c</c>.</summary>
internal sealed partial class IliasNames : IDownloadNames
{
    private readonly HashSet<string> titles;
    private readonly ILookup<string, string> namesById;
    private readonly bool isScattered;

    public IliasNames(IReadOnlyList<Item> items)
    {
        titles = Titles(items);
        var students = items.Select(StudentFolder).OfType<string[]>().DistinctBy(Joined).ToList();
        namesById = students.Select(folder => folder[^1]).Distinct().ToLookup(IdOf);

        // If they are spread over the folders at the top, those are the students, and these are their projects.
        var tops = students.Where(folder => folder.Length > 1 && !IsInTeam(folder)).DistinctBy(folder => folder[0]);
        isScattered = students.Count > 1 && 2 * tops.Count() > students.Count;
    }

    public Platform Platform => Platform.Ilias;

    /// <summary>The user's id in the name of their folder.</summary>
    public static string IdOf(string folder) => folder[(folder.LastIndexOf('_') + 1)..];

    public Claim? Read(Item item)
    {
        if (StudentFolder(item) is not { } folder)
            return null;

        var inside = item.Below(folder.Length);
        var late = LatePrefix().Match(inside.Path);
        inside = inside with { Path = inside.Path[late.Length..] };

        var member = folder[^1];
        var origin = IsInTeam(folder)
            ? new Origin(Platform, null, folder[^2], late.Success, Joined(folder[..^1])) { Members = [member] }
            : new Origin(Platform, IdOf(member), member, late.Success, Joined(folder));
        return new(origin.FeedbackPrefix, origin.Name, origin, inside);
    }

    public bool IsContradicted(Claim claim)
    {
        var name = claim.Origin!.Members?[0] ?? claim.Origin.Name;
        return isScattered || namesById[IdOf(name)].Count() > 1 || EndsInDate().IsMatch(name);
    }

    public Origin Join(IReadOnlyList<Origin> origins)
    {
        var members = origins.SelectMany(origin => origin.Members ?? []).Distinct().Order(StringComparer.Ordinal);
        return origins[0] with
        {
            Late = origins.Any(origin => origin.Late),
            Members = origins[0].Members is null ? null : [.. members],
        };
    }

    private static string Joined(string[] folder) => $"{string.Join('/', folder)}/";

    private static bool IsInTeam(string[] folder) => folder is [.., var parent, _] && TeamFolder().IsMatch(parent);

    /// <summary>The folders on an item's path that are named like a student's, from the outside in.</summary>
    private static IEnumerable<string[]> LookAlikes(Item item)
    {
        var parts = item.Parts;
        var folders = item.IsFolder ? parts.Length : parts.Length - 1;
        return Enumerable
            .Range(0, folders)
            .Where(depth => IsPersonFolder(parts[depth]))
            .Select(depth => parts[..(depth + 1)]);
    }

    // An assignment's title may look like a student's folder. It gives itself away by the students inside it.
    private static HashSet<string> Titles(IReadOnlyList<Item> items)
    {
        var paths = items
            .Select(item => new Candidate(item, [.. LookAlikes(item).Select(Joined)]))
            .Where(path => path.Folders.Count > 0)
            .ToList();
        var titles = new HashSet<string>();
        for (var level = 0; paths.Count > 0; level++)
        {
            var folders = paths.GroupBy(path => path.Folders[level]).ToList();
            var holdsAll = level == 0 && folders.Count == 1;
            titles.UnionWith(
                folders.Where(folder => IsTitle([.. folder], level, holdsAll)).Select(folder => folder.Key)
            );
            paths = paths.FindAll(path => path.Folders.Count > level + 1 && titles.Contains(path.Folders[level]));
        }

        return titles;
    }

    /// <summary>Whether a folder has look-alikes inside it, and shows two of the three signs of a title.</summary>
    /// <param name="level">How many look-alikes lie around the folder.</param>
    private static bool IsTitle(List<Candidate> content, int level, bool holdsAll)
    {
        var inner = content.Select(path => path.Folders.ElementAtOrDefault(level + 1)).OfType<string>().ToHashSet();
        var hasOwnWork = content.Exists(path => path.Folders.Count == level + 1 && IsWork(path.Item));
        bool[] signs = [holdsAll, inner.Count > 1, !hasOwnWork];
        return inner.Count > 0 && signs.Count(holds => holds) >= 2;
    }

    private static bool IsWork(Item item) => !item.IsFolder && !FileKinds.IsDocument(item.Path);

    // Building that expression takes a tenth of a second, which most classes can be spared.
    private static bool IsPersonFolder(string name) => name.AsSpan().Count('_') >= 3 && PersonFolder().IsMatch(name);

    [GeneratedRegex("^.+_.*_.+_[1-9][0-9]*$", RegexOptions.Singleline | RegexOptions.NonBacktracking)]
    private static partial Regex PersonFolder();

    [GeneratedRegex("_(20[0-9]{2}(_[0-9]{1,2}){1,2}|[0-9]{1,2}_20[0-9]{2}|20[0-9]{2}(0[1-9]|1[0-2])[0-3][0-9])$")]
    private static partial Regex EndsInDate();

    // Any other folder, such as "Tutorial 3", may hold people who did not work together.
    [GeneratedRegex("^(Team|[EÉ]quip[eoa]|Squadra|T[yý]m|Zesp[oó][lł]|Csapat|Tak[iı]m|Команда|チーム)[ _][0-9]+$")]
    private static partial Regex TeamFolder();

    // Newer releases spell names in ASCII.
    [GeneratedRegex(
        @"^(late submission|versp[^ ]{1,4}tete abgabe"
            + @"|[^/-]*\b(en retard|tardi[vo]\w*|tard[ií]a|atrasad[ao]|in ritardo|te laat|te late|fuera de plazo)\b"
            + "[^/-]*)"
            + " - (?=[^/])",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex LatePrefix();

    private string[]? StudentFolder(Item item) =>
        LookAlikes(item).FirstOrDefault(folder => !titles.Contains(Joined(folder)));

    /// <param name="Folders">The look-alikes on the item's path.</param>
    private sealed record Candidate(Item Item, List<string> Folders);
}
