using System.Text;
using System.Text.Json.Nodes;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Tests;

/// <summary>A class and a course of three cases, to grade through the command line.</summary>
internal sealed class SmallClass : IDisposable
{
    private readonly ScratchFolder folder = new();

    public SmallClass(string settings = "[limits]\nshrink-seconds = 0")
    {
        var basics = Graded.SmallCourse.Suite.Groups[0];
        var suite = Graded.SmallCourse.Suite with { Groups = [basics with { Cases = [.. basics.Cases.Take(3)] }] };
        foreach (var (name, text) in Graded.SuiteFiles.Render(suite))
            Write($"suite/{name}", text);
        Configure(settings);
    }

    /// <summary>Its name is one that a shell or Slurm could take for something else.</summary>
    public string Reports => At("the tutor's 100%a");

    public string[] Grade => ["grade", At("class"), "--course", At("course.toml"), "--out", Reports];

    /// <summary>The arguments of an untimed check.</summary>
    public string[] Check(string submission) => ["check", submission, "--course", At("course.toml"), "--no-timing"];

    /// <inheritdoc cref="AddCompiled"/>
    public string[] CheckCompiled(Sources sources) => Check(AddCompiled("work", sources));

    public void Configure(string settings) => Write("course.toml", $"suite = 'suite'\n{settings}");

    public string At(string relative) => folder.Combine(relative);

    public string Write(string relative, string text) => folder.Write(relative, Encoding.UTF8.GetBytes(text));

    public void Add(string name, Sources sources)
    {
        foreach (var (file, text) in sources.Files)
            Write($"class/{name}/{file}", text);
    }

    /// <summary>As an assembly, which spares starting a compiler.</summary>
    public string AddCompiled(string name, Sources sources) =>
        folder.Write($"class/{name}/Work.dll", sources.Compile());

    public JsonNode Json(string inReports) => JsonNode.Parse(File.ReadAllText(Path.Combine(Reports, inReports)));

    public void Dispose() => folder.Dispose();
}
