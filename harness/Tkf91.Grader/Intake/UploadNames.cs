using System.Text;
using System.Text.RegularExpressions;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Intake;

/// <summary>Undoes the names that browsers, editors and platforms give to an upload.</summary>
/// <param name="platform">Null unless the submission came from one.</param>
/// <param name="isCode">Whether a file is one that could be graded.</param>
internal sealed partial class UploadNames(Platform? platform, Predicate<SubmittedFile> isCode)
{
    private const string TextEnding = ".txt";

    /// <summary>The path that a file had at first, as far as its name tells.</summary>
    public string FirstPath(string path) => WithoutTextEnding(WithoutCounter(path));

    public bool IsCode(string path) => isCode(new(FirstPath(path), []));

    public bool IsSavedAsText(string path) => FirstPath(path) != WithoutCounter(path);

    /// <summary>Gives each file its first name. Differing uploads of one file keep theirs, and are marked.</summary>
    public List<SubmittedFile> Restore(IReadOnlyList<SubmittedFile> files)
    {
        // A listing, a log or an archive may hold any name, and no build reads it.
        var texts = files.Where(file => FileKinds.IsBuildText(file.Path)).ToList();
        var uploads = files.Select(file => new Upload(file, Renamed(file, texts))).ToList();
        var realPaths = uploads
            .Where(upload => !upload.First.WasSavedAsText)
            .Select(upload => upload.First.Path)
            .ToHashSet();

        var restored = new List<SubmittedFile>();
        foreach (var same in uploads.GroupBy(upload => (upload.First.Path, upload.First.WasSavedAsText)))
        {
            var isOnlyText = same.Key.WasSavedAsText && realPaths.Contains(same.Key.Path);
            restored.AddRange(isOnlyText ? same.Select(upload => upload.Given) : Settle([.. same], texts));
        }

        return restored;
    }

    private static bool IsMentioned(string name, IEnumerable<SubmittedFile> texts)
    {
        var spelled = Encoding.UTF8.GetBytes(name);
        return texts.Any(file => file.Name != name && file.Content.AsSpan().IndexOf(spelled) >= 0);
    }

    private static string WithoutTextEnding(string path) =>
        SavedAsText().IsMatch(path) ? path[..^TextEnding.Length] : path;

    /// <summary>Decides whether uploads that had one name are copies, versions or different files.</summary>
    private IEnumerable<SubmittedFile> Settle(List<Upload> same, IReadOnlyList<SubmittedFile> texts)
    {
        var first = same[0].First;
        if (same.TrueForAll(upload => upload.Given.Content.AsSpan().SequenceEqual(first.Content)))
            return [first];

        var given = same.ConvertAll(upload => upload.Given);
        var isSource = isCode(first) || FileKinds.IsHeader(first.Path);

        // A student may well have called two parts kernel-1.c and kernel-2.c.
        var mayBeParts = given.TrueForAll(file => NumberedPart().IsMatch(file.Name)) && !IsMentioned(first.Name, texts);
        return isSource && !mayBeParts ? given.Select(file => file with { VersionOf = first.Path }) : given;
    }

    private SubmittedFile Renamed(SubmittedFile file, IReadOnlyList<SubmittedFile> texts)
    {
        var first = file with { Path = FirstPath(file.Path), WasSavedAsText = IsSavedAsText(file.Path) };

        // ILIAS may say "late" in a language that we do not know. Then only a file that needs this one tells.
        if (platform == Platform.Ilias && first.Path.Split(" - ", 2) is [_, var rest] && IsMentioned(rest, texts))
            first = first with { Path = first.Folder + rest };

        // A file that something refers to by its present name cannot have been renamed.
        return first.Path == file.Path || IsMentioned(file.Name, texts) ? file : first;
    }

    private string WithoutCounter(string path)
    {
        var start = path.LastIndexOf('/') + 1;
        var name = path[start..];
        if (platform == Platform.Canvas && start == 0)
            name = CanvasCounter().Replace(name, "", 1);

        name = BrowserCounter().Replace(name, "");
        return name is "" or ['.', ..] ? path : path[..start] + name;
    }

    [GeneratedRegex(@" ?\([0-9]+\)(?=(\.[^.]+){0,2}$)")]
    private static partial Regex BrowserCounter();

    [GeneratedRegex(@"-([0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}|[0-9]+)(?=(\.tar)?(\.[^.]+)?$)")]
    private static partial Regex CanvasCounter();

    [GeneratedRegex(@"(?<!-[0-9a-fA-F]{4})-[0-9]+\.[^.]+$")]
    private static partial Regex NumberedPart();

    [GeneratedRegex(@"\.(cs|c|cc|cpp|cxx|h|hh|hpp|hxx|toml)\.txt$", RegexOptions.IgnoreCase)]
    private static partial Regex SavedAsText();

    /// <param name="Given">As it was handed in.</param>
    /// <param name="First">Under the name that it had before.</param>
    private sealed record Upload(SubmittedFile Given, SubmittedFile First);
}
