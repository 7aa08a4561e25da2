using System.Text.RegularExpressions;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Hosting;

/// <summary>
/// The files that were handed in beside the code, laid out in each working folder where the code looks for them.
/// </summary>
internal sealed partial class DataFiles
{
    // Each new process gets the folder anew, so this must stay quick.
    private const int MostFiles = 500;
    private const int MostLevelsUp = 5;
    private const long MostCopiedBytes = 4 << 20;

    private readonly List<Placed> placed;
    private readonly Dictionary<SubmittedFile, string> linked = [];

    /// <param name="home">The folder of the file with the entry.</param>
    /// <param name="code">The text of the sources, whose strings show how they spell their paths.</param>
    /// <param name="buildFolder">Keeps the files that are too large to be copied each time.</param>
    public DataFiles(IEnumerable<SubmittedFile> files, string home, string code, ScratchFolder buildFolder)
    {
        var plain = FromEachFolderAbove(home, [.. files]);
        var spellings = plain.Count == 0 ? [] : StringsIn(code);

        // Code that runs in bin/Debug/net10.0 or in build reaches its data through "..".
        var levelsUp = spellings
            .Select(LevelsUp)
            .Where(levels => levels is > 0 and <= MostLevelsUp)
            .Distinct()
            .ToList();
        var above = levelsUp.SelectMany(levels =>
            plain.Select(item => item with { Path = Repeated("../", levels) + item.Path })
        );
        WorkingFolder = Repeated(".run/", levelsUp.DefaultIfEmpty().Max());
        placed = [.. plain.Concat(AsOnWindows(plain, spellings)).Concat(above).DistinctBy(item => item.Path)];

        long total = 0;
        foreach (var (_, file) in placed.OrderBy(item => item.File.Content.Length))
        {
            total += file.Content.Length;
            if (total > MostCopiedBytes && !OperatingSystem.IsWindows() && !linked.ContainsKey(file))
                linked[file] = buildFolder.Write($".data/{linked.Count}", file.Content);
        }
    }

    /// <summary>Where the code is to run, from the folder that it may write in. Mostly empty.</summary>
    public string WorkingFolder { get; }

    public void LayOut(string folder)
    {
        var working = Directory.CreateDirectory(Path.Combine(folder, WorkingFolder)).FullName;
        foreach (var (relative, file) in placed)
        {
            // A spelling comes from the student's code, so it is held to the folder.
            var path = Path.GetFullPath(relative, working);
            if (path.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal) && !Path.Exists(path))
                TryWrite(path, file);
        }
    }

    private static List<string> StringsIn(string code) =>
        [.. Quoted().Matches(code).Select(match => match.Groups["text"].Value.Replace(@"\\", @"\")).Distinct()];

    // The author may have run it in any folder from the entry's own up to the top. The nearest one wins.
    private static List<Placed> FromEachFolderAbove(string home, List<SubmittedFile> files)
    {
        var layouts =
            from end in Enumerable.Range(0, home.Length + 1).Reverse()
            where end == 0 || home[end - 1] == '/'
            from file in files
            where file.Path.Length > end && file.Path.StartsWith(home[..end], StringComparison.Ordinal)
            select new Placed(file.Path[end..], file);
        return
        [
            .. layouts.DistinctBy(item => item.Path.TrimEnd('/')).OrderBy(item => item.Path.Count('/')).Take(MostFiles),
        ];
    }

    // Windows and macOS ignore letter case, and on Linux "Data\table.txt" is the name of one file.
    private static IEnumerable<Placed> AsOnWindows(List<Placed> plain, List<string> spellings)
    {
        var files = plain.FindAll(item => !item.File.IsFolder);
        var spelled =
            from spelling in spellings
            where !spelling.Contains('\0')
            let path = $"/{spelling.Replace('\\', '/')}"
            let meant = files.FindLast(item => path.EndsWith($"/{item.Path}", StringComparison.OrdinalIgnoreCase))
            where meant is not null
            select meant with
            {
                Path = spelling,
            };
        return spelled.Take(MostFiles).Concat(files.Select(item => item with { Path = item.Path.Replace('/', '\\') }));
    }

    private static int LevelsUp(string path) => path.Split('/').TakeWhile(part => part == "..").Count();

    private static string Repeated(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    [GeneratedRegex("(?<!# *include *)\"(?<text>[^\"\\n]{1,200})\"")]
    private static partial Regex Quoted();

    private void TryWrite(string path, SubmittedFile file)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            if (linked.TryGetValue(file, out var target))
                File.CreateSymbolicLink(path, target);
            else if (!file.IsFolder)
                File.WriteAllBytes(path, file.Content);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A name may be too long here, or taken by a nearer file. A full disk is noticed after the run.
        }
    }

    /// <param name="Path">From the working folder.</param>
    private sealed record Placed(string Path, SubmittedFile File);
}
