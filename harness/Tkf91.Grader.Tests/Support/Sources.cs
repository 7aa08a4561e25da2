using System.Text;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Tests;

/// <summary>A submission in memory, for making small edits to.</summary>
internal sealed record Sources(IReadOnlyDictionary<string, string> Files)
{
    public static Sources Plain => Example("plain-scalar");

    /// <summary>
    /// The C example, with its plain loop as the AVX entry too. A file with an error is compiled in many ways, and
    /// the header for AVX would be most of the time of each.
    /// </summary>
    public static Sources CWithAvxEdited(string old, string changed)
    {
        var example = Example("vectorized-c");
        var avx = Of("avx.c", example.Files["scalar.c"]).Edit("(tkf91,", "(tkf91_avx,", old, changed);
        return example.With("avx.c", avx.Files["avx.c"]);
    }

    public static Sources Example(string name) => In($"submissions/{name}");

    public static Sources In(string folder) =>
        new(
            Directory
                .GetFiles(Repository.At(folder))
                .Where(file => Path.GetFileName(file) != "expected.json")
                .ToDictionary(Path.GetFileName, File.ReadAllText)
        );

    public static Sources Solution(string file) =>
        Of(file, File.ReadAllText(Repository.At($"harness/Tkf91.Grader.Tests/Solutions/{file}")));

    public static Sources Of(string file, string text) => new(new Dictionary<string, string> { [file] = text });

    /// <summary>The plain solution, with statements run at the start of each call.</summary>
    public static Sources PlainWith(string statements) =>
        Plain.Edit("var model = new Model", $"{statements}\nvar model = new Model");

    public Sources With(string file, string text) => new(new Dictionary<string, string>(Files) { [file] = text });

    public Sources Without(params string[] names) => new(Files.Where(file => !names.Contains(file.Key)).ToDictionary());

    /// <summary>Replaces each old text by the new one after it. An edit that finds nothing fails the test.</summary>
    public Sources Edit(params string[] oldAndNew) =>
        oldAndNew
            .Chunk(2)
            .Aggregate(this, (sources, edit) =>
            {
                Assert.Contains(sources.Files.Values, text => text.Contains(edit[0]));
                return new(sources.Files.ToDictionary(file => file.Key, file => file.Value.Replace(edit[0], edit[1])));
            });

    /// <summary>As entries of an archive.</summary>
    public (string Path, object Content)[] Under(string prefix) =>
        [.. Files.Select(file => (prefix + file.Key, (object)file.Value))];

    public ScratchFolder Save()
    {
        var folder = new ScratchFolder();
        foreach (var (file, text) in Files)
            folder.Write(file, Encoding.UTF8.GetBytes(text));
        return folder;
    }

    public Report Grade(Course course = null, bool timed = false)
    {
        using var folder = Save();
        return Graded.At(folder.Path, course, timed);
    }
}
