using Tkf91.Grader.Build;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Tests;

/// <summary>C and C++ submissions, as edits of the two examples.</summary>
public class NativeTests
{
    private const string Finish = "aligned_a[end - column] = aligned_b[end - column] = '\\0';";

    private static Sources C => Sources.Example("vectorized-c");

    private static Sources ScalarC => C.Without("sse3.c", "avx.c");

    [SkippableTheory]
    [InlineData(
        Finish,
        Finish + " aligned_b[end + 1] = 0;",
        "bad-buffer",
        "past the end of aligned_b, which holds n + m + 1 = 9 bytes"
    )]
    [InlineData(Finish, Finish + " aligned_a[-1] = 0;", "bad-buffer", "before the start of aligned_a")]
    [InlineData(Finish, "", "bad-buffer", "did not end aligned_a with a NUL")]
    [InlineData(Finish, "memset(aligned_a, 'A', 50000);", "crash", "SIGSEGV")]
    [InlineData(Finish, "abort();", "crash", "SIGABRT")]
    [InlineData(Finish, "exit(7);", "crash", "exited with code 7")]
    public void A_fault_in_native_code_is_a_finding(string old, string changed, string code, string detail)
    {
        Needs.Tools("cc");

        var finding = Assert.Single(ScalarC.Edit(old, changed).Grade(Graded.OneCaseCourse).Errors());

        Assert.Equal(code, finding.Code);
        Assert.Contains(detail, finding.Detail);
    }

    [SkippableFact]
    public void An_entry_that_unmatched_braces_hide_fails_alone()
    {
        Needs.Tools("cc");

        var report = Sources
            .CWithAvxEdited("double gains", "{{ double gains")
            .Without("sse3.c")
            .Grade(Graded.OneCaseCourse);

        var finding = Assert.Single(report.Errors());
        Assert.Equal(("build-failed", "avx", EntryStatus.Passed), (finding.Code, finding.Entry, report.Entry().Status));
    }

    [SkippableFact]
    public void A_border_computed_as_log_of_pow_fails()
    {
        Needs.Tools("cc");

        var report = ScalarC.Edit("diagonal[d][0] = 0;", "diagonal[d][0] = log(pow(birth, d)) - d * leading;").Grade();

        Assert.Equal(EntryStatus.Failed, report.Entry().Status);
        Assert.NotEmpty(report.Entry().Groups.Single(group => group.Name == "borders").Failures);
        Assert.Empty(report.Entry().Groups.Single(group => group.Name == "basics").Failures);
    }

    [SkippableFact]
    public void Mains_prints_tests_and_included_sources_do_no_harm()
    {
        Needs.Tools("cc");
        const string Main = "extern int read_fasta(void); int main(void) { return read_fasta(); }";

        ScalarC
            .Without("scalar.c")
            .With("sweep/inner.c", C.Files["scalar.c"])
            .With("entry.c", "#include \"sweep/inner.c\"")
            .With("main.c", Main)
            .With("bench.c", Main)
            .With("try.c", "#include \"entry.c\"\nint main(void) { return !tkf91; }")
            .With("again.c", "#include \"entry.c\"\nint main(void) { return 0; }")
            .With("test/unit.cpp", "#include <gtest/gtest.h>")
            .With("build/CMakeFiles/id.c", "broken")
            .Edit(
                "#include <math.h>",
                "#include <math.h>\n#include <stdio.h>",
                "free(cells);",
                "free(cells); printf(\"%d\\n\", getchar());"
            )
            .Grade(Graded.SmallCourse)
            .AssertPassed();
    }

    [SkippableTheory]
    [InlineData("tkf91.c", "gap[4];", "tkf91.c, line 3: ")]
    [InlineData("tkf91.cpp", "void absent(); absent();", "undefined reference to `absent")]
    public void What_stops_native_code_from_running_is_explained(string file, string statements, string detail)
    {
        Needs.Tools("c++");
        var sources = Sources.Of(file, TinyNative.EntryFor(file, "0", before: $"\n{statements}"));

        var finding = Assert.Single(sources.Grade(Graded.OneCaseCourse).Errors());

        Assert.Equal("build-failed", finding.Code);
        Assert.Contains(detail, finding.Detail);
    }

    [SkippableFact]
    public void Warnings_leaks_and_invalid_accesses_come_with_file_and_line_and_cost_only_quality()
    {
        Needs.Tools("clang", "valgrind");

        var report = ScalarC
            .Edit(
                "free(diagonal);",
                "int spare;",
                "free(letters_a);",
                "free(letters_a); score += *(volatile double *)letters_a > 1e300;"
            )
            .Grade(Graded.OneCaseCourse);

        int LineOf(string text) => Array.FindIndex(C.Files["align.c"].Split('\n'), line => line.Contains(text)) + 1;
        report.AssertPassed();
        Assert.Equal(
            [
                ("compiler-warning", "align.c", LineOf("free(diagonal)")),
                ("invalid-access", "align.c", LineOf("free(letters_a)")),
                ("memory-leak", "align.c", LineOf("**diagonal = malloc")),
            ],
            report.Warnings().Select(finding => (finding.Code, finding.File, finding.Line.Value))
        );
        Assert.Equal((0, 5), report.Line("quality"));
    }

    [SkippableFact]
    public void Under_valgrind_data_files_are_there_and_a_leak_through_a_stand_in_has_the_students_line()
    {
        Needs.Tools("clang", "valgrind");
        const string Leak = """
            free(cells); static void *volatile kept; kept = _aligned_malloc(8, 32); kept = kept ? 0 : kept;
            FILE *data = fopen("../data/table.txt", "r");
            if (!data) abort();
            fclose(data);
            """;

        var report = ScalarC.Edit("free(cells);", Leak).With("data/table.txt", "1").Grade(Graded.OneCaseCourse);

        var leak = Assert.Single(report.Warnings());
        Assert.Equal(("memory-leak", "align.c"), (leak.Code, leak.File));
    }

    [SkippableFact]
    public void With_gcc_alone_and_no_valgrind_the_code_is_graded_and_the_checks_say_what_to_install()
    {
        Needs.Tools("gcc");
        Needs.Avx();
        var course = Graded.SmallCourse with
        {
            Sandbox = Graded.SmallCourse.Sandbox with { Unavailable = ["clang", "valgrind"] },
        };

        var report = C.Edit("free(diagonal);", "int spare;").Grade(course);

        report.AssertPassed();
        Assert.Equal((0, 0), report.Line("quality"));
        Assert.Equal(
            ["apt-get install clang", "apt-get install valgrind"],
            report.Quality.Select(check => check.WhyNotChecked.Split(": ")[^1])
        );
        Assert.Equal(VectorStatus.Vectorized, report.Entry("avx").Vectors.Status);
    }

    [SkippableFact]
    public void Without_a_compiler_it_is_our_fault()
    {
        Needs.Tools("cc");

        var report = C.Grade(
            Graded.OneCaseCourse with
            {
                Sandbox = Graded.OneCaseCourse.Sandbox with { Unavailable = ["clang", "gcc"] },
            }
        );

        Assert.Equal((Status.HarnessError, null), (report.Status, report.Points));
    }

    [SkippableFact]
    public void One_file_that_forces_AVX_on_all_is_said_and_costs_nothing()
    {
        Needs.Tools("clang", "valgrind");
        Needs.Avx();
        string Renamed(string entry) => C.Files[$"{entry}.c"].Replace("sweep", $"sweep_{entry}");

        var report = Sources
            .Of("all.c", C.Files["align.c"] + Renamed("scalar") + Renamed("sse3") + Renamed("avx"))
            .With("tkf91.h", C.Files["tkf91.h"])
            .Grade(Graded.SmallCourse);

        Assert.Equal(
            ["scalar", "sse3"],
            report.Findings.Where(finding => finding.Code == "wider-build").Select(finding => finding.Entry)
        );
        Assert.Empty(report.Warnings());
        Assert.Equal((15, 15), report.Line("sse3"));
    }

    [SkippableFact]
    public void Each_entry_is_built_for_its_own_instruction_set_and_none_for_this_CPU()
    {
        Needs.Tools("cc");
        using var folder = C.With("Makefile", "CFLAGS = -march=native")
            .Edit("enum { PADDING", "#ifdef __AVX2__\n#error built for this CPU\n#endif\nenum { PADDING")
            .Save();

        using var course = new SmallClass();

        var run = Tool.RunApart(course.Check(folder.Path), "", ("DOTNET_EnableAVX", "0"));

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("note skipped (avx)", run.Output);
        Assert.DoesNotContain("wider-build", run.Output);
    }

    [SkippableTheory]
    [InlineData(false, VectorStatus.Vectorized)]
    [InlineData(true, VectorStatus.NotVectorized)]
    public void A_stripped_prebuilt_library_is_graded_and_what_its_compiler_vectorized_does_not_count(
        bool avxCallsScalar,
        object expected
    )
    {
        Needs.Tools("cc");
        Needs.Avx();
        using var sources = (
            avxCallsScalar
                ? C.With("avx.c", VectorizationTests.NativeAvxCallingScalar)
                    .Edit(
                        "double gains[2] = {mismatch, match[k]};",
                        "double gain = match[k];",
                        "gains[a[k] == b[k]]",
                        "(a[k] == b[k] ? gain : mismatch)",
                        "double *cells, const double *sides",
                        "double *restrict cells, const double *sides"
                    )
                : C
        ).Save();
        string[] command =
        [
            "cc",
            "-O3",
            "-mavx",
            "-s",
            "-shared",
            "-fPIC",
            "-o",
            "work.so",
            .. Directory.GetFiles(sources.Path, "*.c"),
            "-lm",
        ];
        Tool.Execute(command, sources.Path).Expect(0);

        var report = Graded.At(sources.Combine("work.so"), Graded.SmallCourse);

        report.AssertPassed();
        Assert.Equal(
            ("a shared library", expected),
            (report.Provenance.SubmissionKind, report.Entry("avx").Vectors.Status)
        );
    }

    [SkippableFact]
    public void A_library_that_cannot_be_loaded_says_why()
    {
        Needs.Tools("cc");

        Assert.Contains(
            "cannot be loaded",
            Sources.Of("work.so", "not a library").Grade(Graded.OneCaseCourse).Errors()[0].Detail
        );
    }
}
