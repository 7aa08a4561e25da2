using System.Text;
using System.Text.RegularExpressions;
using Tkf91.Grader.Common;

namespace Tkf91.Grader.Intake;

/// <summary>
/// Reads items into memory, so that none can change while it is graded. If they exceed the limits, the student's own
/// sources must still fit, and of the rest it takes what is most likely to be needed.
/// </summary>
/// <param name="isCode">Whether a path is that of a file that could be graded.</param>
internal sealed partial class SubmissionReader(Predicate<string> isCode, Omissions omissions)
{
    public const int MaxMegabytes = 128;
    public const int MaxFiles = 10_000;

    private const long MaxBytes = (long)MaxMegabytes << 20;
    private const int BytesSearchedForNames = 1 << 20;

    private static readonly string Limits = $"more than {MaxMegabytes} MB or {MaxFiles:N0} files";

    /// <summary>The files, in the order of their items.</summary>
    public List<(Item Item, byte[] Content)> Read(IReadOnlyList<Item> items)
    {
        var wanted = Fit(items) ? items : Choose(items);
        var files = new List<(Item Item, byte[] Content)>();
        foreach (var item in wanted)
        {
            // What was a link follows its target, and shares the way to open it.
            var isCopy = files.Count > 0 && ReferenceEquals(files[^1].Item.Open, item.Open);
            var content = isCopy ? files[^1].Content : TryRead(item);
            if (content is not null)
                files.Add((item, content));
        }

        return files;
    }

    private static bool Fit(IReadOnlyList<Item> items) =>
        items.Count <= MaxFiles && items.Sum(item => (double)item.Length) <= MaxBytes;

    private static string TooLarge(string what) => $"{what} has {Limits}. Leave out data and build output.";

    private static byte[] Content(Item item)
    {
        if (item.IsFolder)
            return [];

        // A file on disk may have grown since it was listed.
        using var content = item.Open();
        return content.ReadUpTo(MaxBytes) ?? throw new SubmissionException("unreadable", TooLarge(item.Path));
    }

    /// <summary>
    /// Among how many a file would have to share, if each folder divided its share evenly. That tells the one file of
    /// parameters from ten thousand results, however those are nested.
    /// </summary>
    private static Func<Item, double> Crowding(IReadOnlyList<Item> items)
    {
        var children = new Dictionary<string, int>();
        var seen = new HashSet<string>();
        foreach (var item in items)
        {
            var ends = Item.FolderEnds(item.Path).Append(item.Path.Length).ToList();
            foreach (var (folderEnd, childEnd) in ends.Zip(ends.Skip(1)))
            {
                var folder = item.Path[..folderEnd];
                var isNewChild = seen.Add(item.Path[..childEnd]);
                if (isNewChild)
                    children[folder] = children.GetValueOrDefault(folder) + 1;
            }
        }

        return item => Item.FolderEnds(item.Path).Aggregate(1.0, (crowd, end) => crowd * children[item.Path[..end]]);
    }

    [GeneratedRegex(
        "(^|/)(bin|build|out|target|debug|release|publish|packages|cmakefiles|cmake-build-[^/]*|_deps|vcpkg[^/]*"
            + "|node_modules|vendor|extern(al)?|third[_-]?party)/",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex BuiltOrFetched();

    [GeneratedRegex(@"[\w+-]+(\.[\w+-]+)*")]
    private static partial Regex FileName();

    /// <summary>The student's own sources first, and then the rest by how likely the build is to need it.</summary>
    private IEnumerable<Item> Ranked(IReadOnlyList<Item> items)
    {
        var sources = items.Where(IsOwnSource).ToList();
        if (!Fit(sources))
        {
            throw new SubmissionException(
                "unreadable",
                $"The submission's code alone has {Limits}. Hand in only your own."
            );
        }

        var mentioned = NamesIn(sources, items);
        var crowding = Crowding(items);
        return items
            .OrderByDescending(IsOwnSource)
            .ThenByDescending(item => mentioned.Contains(item.Name))
            .ThenByDescending(item => isCode(item.Path) && sources.Count == 0)
            .ThenBy(item => BuiltOrFetched().IsMatch(item.Path))
            .ThenByDescending(item => FileKinds.IsBuildText(item.Path))
            .ThenBy(item => crowding(item) * (item.Length + (MaxBytes / MaxFiles)))
            .ThenBy(item => item.Path, StringComparer.Ordinal);
    }

    private List<Item> Choose(IReadOnlyList<Item> items)
    {
        var chosen = new HashSet<Item>();
        var bytesLeft = MaxBytes;
        foreach (var item in Ranked(items))
        {
            if (chosen.Count < MaxFiles && item.Length <= bytesLeft)
            {
                chosen.Add(item);
                bytesLeft -= item.Length;
            }
            else if (!item.IsFolder)
            {
                omissions.Add(item.Path, $"Left out, since the submission has {Limits}");
                if (isCode(item.Path))
                    omissions.Suspect(TooLarge("The submission"));
            }
        }

        return [.. items.Where(chosen.Contains)];
    }

    private bool IsOwnSource(Item item) =>
        isCode(item.Path) && !FileKinds.IsLibrary(item.Path) && !BuiltOrFetched().IsMatch(item.Path);

    /// <summary>The names of those items that a source spells out, as it would to include or open them.</summary>
    private HashSet<string> NamesIn(List<Item> sources, IReadOnlyList<Item> items)
    {
        var names = items.Select(item => item.Name).ToHashSet();
        var mentioned = new HashSet<string>();
        foreach (var (_, content) in Read(sources))
        {
            var start = Encoding.UTF8.GetString(content, 0, Math.Min(content.Length, BytesSearchedForNames));
            var words = FileName().Matches(start);
            mentioned.UnionWith(words.Select(word => word.Value).Where(names.Contains));
        }

        return mentioned;
    }

    private byte[]? TryRead(Item item)
    {
        var mayBeNeeded = isCode(item.Path) || FileKinds.IsBuildText(item.Path) || item.Name == FileTree.Unlisted;
        try
        {
            return Content(item);
        }
        catch (Exception error) when (!mayBeNeeded && IsUnreadable(error))
        {
            omissions.Add(item.Path, "Left out, since it cannot be read");
            if (error is SubmissionException)
                omissions.Suspect(error.Message);
            return null;
        }
    }

    // Damage to the download itself is an ArchiveException, which is nobody's mark.
    private static bool IsUnreadable(Exception error) =>
        error is SubmissionException or UnauthorizedAccessException or FileNotFoundException;
}
