using System.Text;
using System.Text.RegularExpressions;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build.Native;

/// <summary>
/// The submitted files as the compiler gets them: in UTF-8, with includes that lead where they were meant to.
/// </summary>
internal sealed partial class SourceTree
{
    /// <summary>Where they lie in the folder of the build.</summary>
    public const string Root = "src/";

    /// <summary>Put before the name of a header that the compiler is not to find.</summary>
    public const string Absent = "not-offered/";

    private readonly Dictionary<string, SubmittedFile> files = [];
    private readonly Dictionary<string, string> texts = [];
    private readonly Dictionary<string, List<List<Token>>> lines = [];
    private readonly Dictionary<string, HashSet<string>> words = [];
    private readonly HashSet<string> included = [];
    private readonly IncludeSearch search;

    /// <param name="includeFolders">Those that any build file names.</param>
    public SourceTree(IEnumerable<SubmittedFile> submitted, IReadOnlyCollection<string> includeFolders)
    {
        foreach (var file in submitted.Where(file => !file.IsFolder).OrderBy(file => file.WasSavedAsText))
            files.TryAdd(file.Path, file);
        search = new(files, includeFolders);
    }

    public IEnumerable<SubmittedFile> Files => files.Values;

    public IEnumerable<string> HeaderFolders => Files.Where(IsCode).Select(file => file.Folder).Prepend("").Distinct();

    public SubmittedFile this[string path] => files[path];

    public static bool IsHeader(SubmittedFile file) =>
        file.Extension is ".h" or ".hh" or ".hpp" or ".hxx" or ".h++" or ".inc" or ".inl" or ".ipp" or ".tpp" or ".tcc";

    public bool Has(string path) => files.ContainsKey(path);

    public string TextOf(string path) => Remembered(texts, path, ReadText);

    public List<List<Token>> LinesOf(string path) => Remembered(lines, path, ReadLines);

    public IReadOnlySet<string> WordsOf(string path) => Remembered(words, path, ReadWords);

    /// <summary>The submitted file that a directive includes, or null.</summary>
    public string? IncludedAt(Token hash, CompileOptions options)
    {
        var match = Include().Match(TextOf(hash.File), hash.Offset);
        if (!match.Success || match.Index != hash.Offset)
            return null;

        IEnumerable<string> folders = [SourcePath.FolderOf(hash.File), .. options.IncludeFolders];
        var name = match.Groups["name"].Value;
        var isQuoted = match.Value.EndsWith('"');
        var found = search.InFolders(isQuoted ? folders : folders.Skip(1), name)
            ?? search.Meant(hash.File, name, isQuoted);
        if (found is not null)
            included.Add(found);
        return found;
    }

    public void WriteTo(ScratchFolder folder)
    {
        foreach (var file in Files)
        {
            var isText = IsCode(file) || included.Contains(file.Path);
            folder.Write(Root + file.Path, isText ? Encoding.UTF8.GetBytes(TextOf(file.Path)) : file.Content);
        }
    }

    /// <summary>The submitted file that a tool means by a path, or null.</summary>
    public string? Named(string path)
    {
        if (SourcePath.Combine("", path) is not { } plain || !plain.StartsWith(Root, StringComparison.Ordinal))
            return null;

        var inside = plain[Root.Length..];
        return Has(inside) ? inside : null;
    }

    private static bool IsCode(SubmittedFile file) => NativeBuild.IsSource(file) || IsHeader(file);

    private static T Remembered<T>(Dictionary<string, T> known, string path, Func<string, T> read)
    {
        if (!known.TryGetValue(path, out var value))
        {
            value = read(path);
            known[path] = value;
        }

        return value;
    }

    private string ReadText(string path)
    {
        var text = Include().Replace(TextFile.Decode(files[path].Content), match => Redirected(match, path));
        return Portability.Rewritten(text);
    }

    private List<List<Token>> ReadLines(string path) => Lexer.Lines(path, TextOf(path));

    private HashSet<string> ReadWords(string path)
    {
        var code = LinesOf(path).Where(line => line is not [{ Text: "#" }, { Text: "include" }, ..]);
        return [.. code.SelectMany(line => line).Select(token => token.Text)];
    }

    private string Redirected(Match include, string path)
    {
        var name = include.Groups["name"].Value;
        var isQuoted = include.Value.EndsWith('"');
        if (search.CompilerFinds(path, name, isQuoted))
            return include.Value;
        if (search.Meant(path, name, isQuoted) is { } meant)
            return $"#include \"{SourcePath.From(SourcePath.FolderOf(path), meant)}\"";
        if (SystemHeaders.IsOfTestFramework(name))
            return $"#include <{Absent}{name}>";
        return SystemHeaders.Respelled(name) is { } system ? $"#include <{system}>" : include.Value;
    }

    [GeneratedRegex("""#[ \t]*include[ \t]*["<](?<name>[^">\n]{1,300})[">]""")]
    private static partial Regex Include();
}
