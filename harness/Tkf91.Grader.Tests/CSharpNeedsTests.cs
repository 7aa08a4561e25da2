using Tkf91.Grader.Build;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference;
using static Tkf91.Grader.Tests.CSharpForms;

namespace Tkf91.Grader.Tests;

/// <summary>What lies beside a C# entry, and is not needed by it, costs nothing.</summary>
public class CSharpNeedsTests
{
    private const string Benchmark = """
        using BenchmarkDotNet.Attributes;
        namespace Practical;
        [MemoryDiagnoser] public class Speed { [Benchmark] public void Run() => Aligner.Tkf91("A", "C", 1, 2, 0.1, [.25, .25, .25, .25]); }
        """;

    private const string AvxEntry = $"public static (double, string, string) Tkf91Avx({Parameters})";

    private static Sources Plain => Sources.Plain;

    private static readonly Dictionary<string, Func<Sources>> Harmless = new()
    {
        ["a second project with a package, a class of the same name and the same assembly attribute"] = () =>
            Plain
                .In("Lib")
                .With("Lib/Lib.csproj", Project())
                .With("Lib/Info.cs", "[assembly: System.Reflection.AssemblyTitle(\"lib\")]")
                .With(
                    "Plot/Plot.csproj",
                    Project(
                        items: """<PackageReference Include="ScottPlot" /><ProjectReference Include="..\Lib\Lib.csproj" />"""
                    )
                )
                .With("Plot/Info.cs", "[assembly: System.Reflection.AssemblyTitle(\"plot\")]")
                .With("Plot/Model.cs", "using ScottPlot;\nnamespace Practical;\nclass Model { Plot plot = new(); }"),
        ["the same without project files"] = () =>
            Plain
                .In("Lib")
                .With("Lib/Info.cs", "[assembly: System.Reflection.AssemblyTitle(\"lib\")]")
                .With(
                    "Plot/Info.cs",
                    "global using ScottPlot;\n[assembly: System.Reflection.AssemblyTitle(\"plot\"), System.CLSCompliant(false)]"
                )
                .With("Plot/Model.cs", "namespace Practical;\nclass Model { Plot plot = new(); }"),
        ["a program that calls a benchmark, an old copy saved as text, and C without an entry"] = () =>
            Plain
                .With("Speed.cs", Benchmark)
                .With("Program.cs", "BenchmarkDotNet.Running.BenchmarkRunner.Run<Practical.Speed>();")
                .With("Aligner_old.cs.txt", Plain.Outdated().Files["Aligner.cs"])
                .With("Model_old.cs.txt", Plain.Outdated().Files["Model.cs"])
                .With("notes/fasta.c", "/* Writes input for tkf91. */\nint main(void) { return 0; }"),
        ["tests and benchmarks in the entry's own file and class"] = () =>
            Plain
                .Edit("public static class", "[MemoryDiagnoser, Serializable, SimpleJob] public class")
                .WithUsing("using BenchmarkDotNet.Attributes;\nusing Xunit;\nusing static Xunit.Assert;")
                .WithMember(
                    """
                    [Params(10, 100)] public int Length;
                    private readonly ITestOutputHelper output;
                    private static int runs;
                    public Aligner(ITestOutputHelper output) => this.output = output;
                    [Benchmark] public void Bench() => Tkf91(new('A', Length), "C", 1, 2, 0.1, [.25, .25, .25, .25]);
                    [Fact] public void Works() { Equal(1, ++runs); Check(); }
                    private void Check() => output.WriteLine("done");
                    private void Later() => Check();
                    """
                ),
        ["words of a test framework in a comment and a string"] = () =>
            Plain.WithMember("/*\nusing Xunit;\n[Fact]\n*/ internal const string Help = @\"\n[Test]\n\";"),
        ["a test's own slow version of the entry"] = () =>
            Plain.With(
                "tests/Naive.cs",
                $$"""
                using NUnit.Framework;
                public static class Naive { public static (double, string, string) Tkf91({{Parameters}}) => default; }
                """
            ),
        ["files of nonsense: a merge conflict, an open comment, #error and an open #if"] = () =>
            Plain
                .With("Merge.cs", "class M {\n<<<<<<< HEAD\nint x;\n=======\nint y;\n>>>>>>> other\n}")
                .With("Comment.cs", "/* never closed")
                .With("Todo.cs", "#error write this\nclass Todo { }")
                .With("Open.cs", "#if true\nclass Open { }")
                .With("Notes.cs", "Ask about the exam on Monday!"),
        ["a field that only the program sets, and warnings in files that are not needed"] = () =>
            Plain
                .WithMember("internal static bool Verbose;")
                .Edit("int n = a.Length,", "if (Verbose) Console.WriteLine(a);\nint n = a.Length,")
                .With("Program.cs", "int spare;\nPractical.Aligner.Verbose = true;")
                .With("Scratch.cs", "class Scratch { void F() { int spare; } }"),
        ["an older helper in a backup folder, and a partial class with a stale part"] = () =>
            Plain
                .Edit(
                    "public static class",
                    "public static partial class",
                    "var x = Encode(a);",
                    "var x = Encode(Same(a));"
                )
                .With(
                    "Aligner.Text.cs",
                    "namespace Practical;\npartial class Aligner { static string Same(string text) => text; }"
                )
                .With(
                    "backup/Aligner.Text.cs",
                    "namespace Practical;\npartial class Aligner { static string Same(string text) => text + 'A'; }"
                )
                .With("backup/Model.cs", Plain.Outdated().Files["Model.cs"]),
        ["another program's initializer, a test's namesake of a helper, and a ToString that uses a package"] = () =>
            Plain
                .Edit(
                    "public double LogGamma",
                    "public override string ToString() => Newtonsoft.Json.JsonConvert.SerializeObject(this);\npublic double LogGamma"
                )
                .With(
                    "bench/Load.cs",
                    "static class Load { [System.Runtime.CompilerServices.ModuleInitializer] internal static void Run() => File.ReadAllText(\"genes\"); }"
                )
                .With("AlignerTests.cs", "using Xunit;\nnamespace Practical;\nclass Model { }"),
        ["another program's clashing extension, global using and class called Math"] = () =>
            Sources
                .PlainWith("a = a.Same();")
                .With("Text.cs", "static class Text { public static string Same(this string text) => text; }")
                .With(
                    "tools/Util.cs",
                    "global using Gui;\nstatic class Util { public static string Same(this string text) => text + 'A'; }\nstatic class Math { }"
                )
                .With("tools/Gui.cs", "namespace Gui;\nclass Stack<T> { }"),
        ["an identical copy of the whole solution"] = () => Plain.And(Plain.In("copy")),
        ["a driver that calls a C entry which was not handed in"] = () =>
            Plain.With(
                "Native.cs",
                $$"""
                static class Native { [System.Runtime.InteropServices.DllImport("tkf")] public static extern double tkf91({{Parameters}}); }
                """
            ),
        ["what is reached without its name: an initializer, a module initializer, an extension, reflection"] = () =>
            Plain
                .WithMember("private static readonly bool Ready = Setup.Run();")
                .Edit(
                    "var x = Encode(a);",
                    "var x = Encode(a);\nforeach (var step in 1..2) Flags.Require(Type.GetType(\"Plugin\"));"
                )
                .WithMember("static Aligner() { }")
                .With("Setup.cs", "static class Setup { public static bool Run() => Flags.First = true; }")
                .With(
                    "Early.cs",
                    "static class Early { [System.Runtime.CompilerServices.ModuleInitializer] internal static void Run() => Flags.Second = true; }"
                )
                .With(
                    "Flags.cs",
                    "static class Flags { public static bool First, Second; public static void Require(Type? type) => _ = First && Second ? type!.Name : throw new(); }"
                )
                .With(
                    "Ranges.cs",
                    "static class Ranges { public static IEnumerator<int> GetEnumerator(this Range range) { yield return 1; } }"
                )
                .With("Plugin.cs", "class Plugin { }")
                .With("Broken.cs", "class Broken : Missing { }"),
    };

    private static readonly Dictionary<string, Func<Sources>> UnfinishedAvx = new()
    {
        ["in a file of its own, cut off"] = () =>
            Plain.With("Avx.cs", $"namespace Practical;\npublic static class Wide\n{{\n{AvxEntry}\n{{\nvar sum = "),
        ["in another part of the same class"] = () =>
            Plain
                .Edit("public static class", "public static partial class")
                .With(
                    "Avx.cs",
                    $"namespace Practical;\npublic static partial class Aligner\n{{\n{AvxEntry} => Fill(a;\n}}"
                ),
        ["in lanes that lack their operations"] = () =>
            Plain
                .WithMember(
                    $"{AvxEntry} => Fill<Wide>();\nstatic (double, string, string) Fill<T>() where T : ILanes => (T.Width, \"\", \"\");"
                )
                .With("Lanes.cs", "interface ILanes { static abstract int Width { get; } }")
                .With("Avx.cs", "struct Wide : ILanes { }"),
        ["in a helper that only it calls"] = () =>
            Plain
                .WithMember($"{AvxEntry} => Wide.Fill(a);")
                .With("Avx.cs", "static class Wide { public static (double, string, string) Fill(string a) { } }"),
    };

    public static TheoryData<string> HarmlessNames => [.. Harmless.Keys];

    public static TheoryData<string> UnfinishedNames => [.. UnfinishedAvx.Keys];

    [Theory]
    [MemberData(nameof(HarmlessNames))]
    public void It_keeps_its_full_marks_beside(string name) =>
        Harmless[name]().Grade(Graded.OneCaseCourse).AssertClean();

    [Theory]
    [MemberData(nameof(UnfinishedNames))]
    public void An_unfinished_AVX_entry_fails_alone(string name)
    {
        var report = UnfinishedAvx[name]().Grade(Graded.OneCaseCourse);

        var finding = Assert.Single(report.Errors());
        Assert.Equal(("build-failed", "avx"), (finding.Code, finding.Entry));
        Assert.StartsWith("Avx.cs, line ", finding.Detail);
        Assert.Equal((EntryStatus.Passed, EntryStatus.Failed), (report.Entry().Status, report.Entry("avx").Status));
        Assert.Equal(((0, 15), (5, 5)), (report.Line("avx"), report.Line("quality")));
    }

    [Fact]
    public void What_was_left_out_is_listed_and_a_needed_files_warning_still_counts()
    {
        var sources = Sources
            .PlainWith("int spare;")
            .WithMember("static void Show() => Plot.Draw();")
            .With("Speed.cs", Benchmark)
            .With("Usings.cs", "global using System.Text;");

        var report = sources.Grade(Graded.OneCaseCourse);

        var notes = report.Findings.Where(finding => finding.Code == "file-left-out").ToList();
        Assert.Equal("No entry needs Speed.cs, so it was left out.", notes[0].Message);
        Assert.StartsWith("Aligner.cs, line 6: CS0103", notes[1].Detail);
        Assert.StartsWith("CS0168", Assert.Single(report.Warnings()).Message);
    }

    // To cut either would change what the entry computes.
    [Theory]
    [InlineData("static Aligner() => Missing.Run();", "")]
    [InlineData(
        "class Base { public virtual int F() => 0; } class Own : Base { public override int F() => missing; }",
        "Base one = new Own(); one.F();"
    )]
    public void Broken_code_that_the_entry_would_run_unnamed_is_not_cut(string member, string statements) =>
        Assert.Equal(
            Status.BuildFailed,
            Sources.PlainWith(statements).WithMember(member).Grade(Graded.OneCaseCourse).Status
        );

    [Theory]
    [InlineData("Model (2).cs", null)]
    [InlineData("old/Model.cs", "old/Aligner.cs")]
    public void Two_versions_of_what_the_entry_needs_are_not_chosen_between(string olderModel, string? copyOfEntry)
    {
        var sources = Plain.With(olderModel, Plain.Outdated().Files["Model.cs"]);
        sources = copyOfEntry is null ? sources : sources.With(copyOfEntry, Plain.Files["Aligner.cs"]);

        var finding = Assert.Single(sources.Grade(Graded.OneCaseCourse).Errors());

        Assert.Equal("ambiguous-files", finding.Code);
        Assert.Contains(copyOfEntry ?? olderModel, finding.Detail);
    }

    [Fact]
    public void Entries_in_folders_of_their_own_each_get_their_own_helpers()
    {
        var report = Plain
            .In("scalar")
            .And(Plain.Outdated().Edit(") Tkf91(", ") Tkf91Sse3(").In("sse3"))
            .Grade(Graded.OneCaseCourse);

        Assert.Equal(EntryStatus.Passed, report.Entry().Status);
        Assert.Equal(["wrong-score"], report.Entry("sse3").Groups.SelectMany(group => group.Failures.Keys));
    }
}
