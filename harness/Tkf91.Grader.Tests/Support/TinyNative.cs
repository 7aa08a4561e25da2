using System.Text;
using Tkf91.Grader.Build;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

/// <summary>
/// A build of C or C++ files whose entries only return a number. That compiles quickly, and the number shows which
/// code was linked.
/// </summary>
internal sealed class TinyNative : IDisposable
{
    public const string Parameters =
        "(const char *a, const char *b, double l, double m, double t, const double pi[4], char *x, char *y)";

    private readonly ScratchFolder folder = new();

    /// <param name="pathsAndTexts">Each path, followed by its text.</param>
    public TinyNative(params string[] pathsAndTexts)
        : this(Files(pathsAndTexts)) { }

    public TinyNative(IReadOnlyList<SubmittedFile> files)
    {
        Needs.Tools("clang", "clang++", "gcc", "g++");
        Built = new NativeBuild(folder, Graded.OneCaseCourse).Compile(files);
    }

    public NativeSubmission Built { get; }

    public static List<SubmittedFile> Files(params string[] pathsAndTexts) =>
        [.. pathsAndTexts.Chunk(2).Select(pair => new SubmittedFile(pair[0], Encoding.UTF8.GetBytes(pair[1])))];

    /// <summary>The definition of an entry that returns the value of an expression.</summary>
    public static string Entry(string result, string name = "tkf91", string before = "") =>
        $"\ndouble {name}{Parameters} {{ (void)a, (void)b, (void)l, (void)m, (void)t, (void)pi; "
        + $"*x = *y = 0; {before} return {result}; }}\n";

    public static string CppEntry(string result, string name = "tkf91", string before = "") =>
        $"\nextern \"C\" {Entry(result, name, before).TrimStart()}";

    /// <summary>In the language that the file's name says.</summary>
    public static string EntryFor(string file, string result, string before = "") =>
        Path.GetExtension(file) == ".c" ? Entry(result, before: before) : CppEntry(result, before: before);

    public Outcome Call(string entry = "scalar")
    {
        using var session = Built.Code.Open(entry);
        var problem = Graded.OneCaseCourse.Suite.Groups[0].Cases[0].Problem;
        return session.Call([problem], TimeSpan.FromSeconds(10)).Outcomes[0];
    }

    public double Result(string entry = "scalar") => Assert.IsType<Answer>(Call(entry)).Results.Number("logScore");

    public void AssertClean(double expected)
    {
        Assert.Empty(Built.Failures);
        Assert.Empty(Built.Warnings);
        Assert.Equal(expected, Result());
    }

    public void Dispose() => folder.Dispose();
}
