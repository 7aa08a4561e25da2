using System.Globalization;
using CsvHelper;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Copies;

/// <summary>A class's sources in one language, laid out as JPlag and Dolos read them.</summary>
internal sealed class SimilarityFolder(string parent, SourceLanguage language)
{
    private const string Submissions = "submissions";
    private const string Starter = "starter";
    private const string Dolos = "dolos";
    private const string DolosList = $"{Dolos}/info.csv";

    private readonly List<DolosRow> rows = [];

    public string Folder => Path.Combine(parent, language.Name);

    public int Count => rows.Count(row => !row.IsStarter);

    /// <summary>Removes an earlier export, which may hold students who have left.</summary>
    public void Clear()
    {
        string[] ours = [Submissions, Starter, Dolos];
        foreach (var folder in ours.Select(name => Path.Combine(Folder, name)).Where(Directory.Exists))
            Directory.Delete(folder, recursive: true);
    }

    public void Add(string submission, IReadOnlyList<SourceText> files)
    {
        var name = ReportPaths.FolderName(submission);
        WriteTree($"{Submissions}/{name}", files);
        WriteJoined(new($"{name}{language.Extensions[0]}", submission, IsStarter: false), files);
    }

    /// <summary>Adds the starter, and lists what has been added.</summary>
    public void Finish(IEnumerable<SourceText> starter)
    {
        var files = starter.Where(file => SourceLanguage.Of(file.Path) == language).ToList();
        if (files.Count > 0)
        {
            WriteTree(Starter, files);
            WriteJoined(new($"{Starter}/{Starter}{language.Extensions[0]}", Starter, IsStarter: true), files);
        }

        WholeFile.Write(Path.Combine(Folder, DolosList), DolosCsv());
    }

    public IEnumerable<string> Commands()
    {
        string Quoted(string name) => Spelling.ForShell(Path.Combine(Folder, name));

        var baseCode = rows.Exists(row => row.IsStarter) ? $" -bc {Quoted(Starter)}" : "";
        yield return $"java -jar jplag.jar -l {language.InJPlag}{baseCode} {Quoted(Submissions)}";
        yield return $"dolos run -f web -l {language.InDolos} {Quoted(DolosList)}";
    }

    private void WriteTree(string folder, IEnumerable<SourceText> files)
    {
        foreach (var file in files)
        {
            var parts = file.Path.Split('/').Select(ReportPaths.FolderName);
            WholeFile.Write(Path.Combine([Folder, folder, .. parts]), file.Text);
        }
    }

    // Dolos takes each file for a submission.
    private void WriteJoined(DolosRow row, IEnumerable<SourceText> files)
    {
        WholeFile.Write(Path.Combine(Folder, Dolos, row.File), string.Join('\n', files.Select(file => file.Text)));
        rows.Add(row);
    }

    private string DolosCsv()
    {
        using var text = new StringWriter();
        using var csv = new CsvWriter(text, CultureInfo.InvariantCulture);
        csv.WriteRecords(
            rows.Select(row => new
            {
                filename = $"./{row.File}",
                full_name = SafeText.ForSpreadsheet(row.Name),
                ignored = row.IsStarter ? "true" : "false",
            })
        );
        return text.ToString();
    }

    private sealed record DolosRow(string File, string Name, bool IsStarter);
}
