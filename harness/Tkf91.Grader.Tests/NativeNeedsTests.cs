using Tkf91.Grader.Build;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference;
using static Tkf91.Grader.Tests.TinyNative;

namespace Tkf91.Grader.Tests;

/// <summary>A C or C++ entry is built from what it needs, whatever lies beside it.</summary>
public class NativeNeedsTests
{
    private const string Avx512 =
        "#include <immintrin.h>\nvoid wide(double *p) { _mm512_storeu_pd(p, _mm512_set1_pd(1)); }\n";

    private static readonly string CallsHelper = "int helper(void);" + Entry("helper()");

    [SkippableFact]
    public void Drivers_and_unused_files_cost_nothing_and_an_unfinished_entry_fails_alone()
    {
        Needs.Tools("clang", "valgrind");

        var report = Sources
            .CWithAvxEdited("gains[a[k] == b[k]];", "TODO;")
            .With("main.c", "#include <windows.h>\nvoid usage(void) {}\nint main(void) { SYSTEM_INFO s; usage(); }")
            .With("bench.c", "void usage(void) { int spare; }\nint main(void) { usage(); }")
            .With("wide.c", Avx512)
            .Grade(Graded.OneCaseCourse);

        var error = Assert.Single(report.Errors());
        Assert.Equal(("build-failed", "avx"), (error.Code, error.Entry));
        Assert.StartsWith("avx.c, line 8: ", error.Detail);
        Assert.Equal([EntryStatus.Passed, EntryStatus.Passed], report.Entries.Take(2).Select(entry => entry.Status));
        Assert.Equal((5, 5), report.Line("quality"));
        Assert.Equal(
            "bench.c\nmain.c\nwide.c",
            Assert.Single(report.Findings, finding => finding.Code == "file-left-out").Detail
        );
    }

    [SkippableFact]
    public void Helpers_come_from_the_nearest_file_even_a_driver_and_what_only_its_main_needs_stays_out()
    {
        using var build = new TinyNative(
            "my work/entry.c",
            "#include \"util.h\"\nint other(void);" + Entry("helper() + other()"),
            "my work/util.h",
            "int helper(void);",
            "my work/util.c",
            "int helper(void) { return 1; }",
            "my work/util_old.c",
            "int helper(void) { return 2; }",
            "old/util.c",
            "int helper(void) { return 3; }",
            "my work/main.c",
            "int fasta(void); int other(void) { return 10; } int main(void) { return fasta(); }",
            "my work/fasta.c",
            "int fasta(void) { int spare; return 0; }",
            "my work/tests/stand-in.c",
            Entry("0"),
            "my work/draft.c",
            Entry("unknown")
        );

        build.AssertClean(11);
        Assert.Equal(["my work/entry.c", "my work/util.h"], build.Built.NeededFiles.Take(2));
        Assert.Equal(["my work/main.c", "my work/util.c"], build.Built.NeededFiles.Skip(2).Order());
    }

    [SkippableFact]
    public void Constructors_overrides_and_tentative_variables_are_found_and_an_allocator_for_tests_is_not()
    {
        const string Declarations = """
            void *malloc(unsigned long);
            int ready, tentative;
            __attribute__((weak)) int bias(void) { return 0; }
            void *volatile kept;
            """;
        using var build = new TinyNative(
            "test-2/entry.c",
            Declarations + Entry("ready + tentative + bias() + !kept", before: "kept = malloc(1);"),
            "test-2/init.c",
            "extern int ready; __attribute__((constructor)) static void start(void) { ready = 100; }",
            "test-2/value.c",
            "int tentative = 20;",
            "test-2/bias.c",
            "int bias(void) { return 3; }",
            "test-2/count.c",
            "void *malloc(unsigned long size) { return 0; } int main(void) { return 0; }"
        );

        build.AssertClean(123);
    }

    [SkippableFact]
    public void Registrations_virtual_methods_and_operators_are_found()
    {
        const string Header = """
            inline int &registry() { static int value; return value; }
            struct Base { virtual int get(); };
            struct Number { int value; };
            int operator+(Number, Number);
            """;
        using var build = new TinyNative(
            "all.h",
            Header,
            "entry.cpp",
            "#include \"all.h\"\nBase base, *some = &base;" + CppEntry("registry() + some->get()"),
            "base.cpp",
            "#include \"all.h\"\nint Base::get() { return Number{20} + Number{3}; }",
            "plus.cpp",
            "#include \"all.h\"\nint operator+(Number a, Number b) { return a.value + b.value; }",
            "plugin.cpp",
            "#include \"all.h\"\nstatic struct Plugin { Plugin() { registry() = 100; } } plugin;",
            "unrelated.cpp",
            "int rand(int spare) { return 1; } int seed = rand(1);"
        );

        build.AssertClean(123);
    }

    [SkippableFact]
    public void Two_needed_files_each_keep_their_own_function_of_one_name()
    {
        const string Own =
            "__attribute__((noinline)) int size(void) { static volatile int value = VALUE; return value; }";
        using var build = new TinyNative(
            "entry.c",
            "int helper(void);" + Own.Replace("VALUE", "1") + Entry("size() + helper()"),
            "helper.c",
            Own.Replace("VALUE", "20") + "int helper(void) { return size(); }"
        );

        build.AssertClean(21);
    }

    [SkippableFact]
    public void What_does_not_compile_in_the_file_of_an_entry_fails_only_what_uses_it()
    {
        const string Tests = """
            TEST(Entry, Works) { EXPECT_EQ(1, 1); }
            static void show() {}
            int main() { show(); GetTickCount(0); }
            """;
        using var build = new TinyNative(
            "all.cpp",
            "#include <gtest/gtest.h>\nstatic int fill() {\n todo\n}"
                + CppEntry("1")
                + CppEntry("fill()", "tkf91_sse3")
                + Tests
        );

        Assert.Equal(1, build.Result());
        Assert.Empty(build.Built.Warnings);
        Assert.Contains(
            "all.cpp, line 3: ",
            Assert.Single(build.Built.Failures, failure => failure.Key == "sse3").Value.Detail
        );
    }

    [SkippableFact]
    public void A_stopwatch_for_another_system_in_a_header_and_an_entry_that_breaks_off_spare_the_finished_entry()
    {
        using var build = new TinyNative(
            "timer.h",
            "#include <mach/mach_time.h>\nstatic inline void start(void) { mach_timebase_info_data_t i; }",
            "all.c",
            $"#include \"timer.h\"{Entry("1")}double tkf91_avx{Parameters} {{\n for (;;) {{\n"
        );

        Assert.Equal(1, build.Result());
        Assert.Equal(["avx"], build.Built.Failures.Keys);
    }

    [SkippableFact]
    public void The_students_own_max_is_no_stand_in_and_either_drivers_usage_will_do()
    {
        const string Driver = "#include <stdio.h>\nvoid usage(void) { puts(\"NAME\"); } int main(void) { return 0; }";
        using var build = new TinyNative(
            "entry.c",
            "int max(int, int); void usage(void);" + Entry("max(1, 2)", before: "if (!a) usage();"),
            "one.c",
            Driver.Replace("NAME", "one"),
            "two.c",
            Driver.Replace("NAME", "two"),
            "util.c",
            "int max(int a, int b) { return 10 * a + b; }"
        );

        build.AssertClean(12);
    }

    [SkippableFact]
    public void An_unused_function_for_AVX_512_beside_the_entry_does_no_harm()
    {
        using var build = new TinyNative("entry.c", Avx512 + Entry("1"));

        build.AssertClean(1);
        Assert.Equal(InstructionSet.Baseline, build.Built.Needs("scalar"));
    }

    [SkippableFact]
    public void An_entry_in_a_header_is_built_although_the_only_source_that_includes_it_is_not()
    {
        using var build = new TinyNative(
            "solution.h",
            "#pragma once\n" + Entry("1"),
            "main.c",
            "#include <afxwin.h>\n#include \"solution.h\"\nint main(void) { return 0; }"
        );

        build.AssertClean(1);
    }

    [SkippableFact]
    public void A_helper_that_does_not_compile_is_blamed_rather_than_the_linker()
    {
        var failure = Assert.Throws<SubmissionException>(() =>
            new TinyNative("entry.c", CallsHelper, "helper.c", "\nint helper(void) { return unknown; }")
        );

        Assert.StartsWith("helper.c, line 2: ", failure.Detail);
    }

    [SkippableFact]
    public void A_header_that_was_forgotten_and_is_needed_is_named()
    {
        var failure = Assert.Throws<SubmissionException>(() =>
            new TinyNative(
                "entry.c",
                "#include \"util.h\"" + Entry("half()"),
                "util.c",
                "double half(void) { return 0.5; }"
            )
        );

        Assert.Contains("entry.c, line 1: 'util.h' file not found", failure.Detail);
    }

    [SkippableTheory]
    [InlineData("entry.c", "second.c")]
    [InlineData("helper.c", "other.c")]
    public void Two_differing_versions_are_ambiguous(string first, string second)
    {
        var text = first == "entry.c" ? Entry("2") : "int helper(void) { return 2; }";

        var refusal = Assert.Throws<SubmissionException>(() =>
            new TinyNative("entry.c", CallsHelper, "helper.c", "int helper(void) { return 1; }", second, text)
        );

        Assert.Equal(("ambiguous-files", $"{first}\n{second}"), (refusal.Code, refusal.Detail));
    }

    [SkippableFact]
    public void A_build_file_chooses_among_versions_and_a_copy_or_a_text_file_is_no_rival()
    {
        var files = Files(
            "a.c",
            Entry("1"),
            "a (2).c",
            Entry("2"),
            "old.c",
            Entry("3"),
            "Makefile",
            "all:\n\tcc -c 'a (2).c'"
        );
        using var chosen = new TinyNative([
            files[0] with
            {
                VersionOf = "a.c",
            },
            files[1] with
            {
                VersionOf = "a.c",
            },
            files[3],
        ]);
        using var copied = new TinyNative([
            files[0],
            files[0] with
            {
                Path = "backup/a.c",
            },
            files[2] with
            {
                WasSavedAsText = true,
            },
        ]);

        chosen.AssertClean(2);
        Assert.Empty(chosen.Built.NeededFiles);
        copied.AssertClean(1);
        Assert.Equal(["a.c"], copied.Built.NeededFiles);
    }

    [Theory]
    [InlineData(true, "double tkf91(int a) { return a; }")]
    [InlineData(true, "namespace bio { struct Aligner { static double TKF91_avx(int a) { return a; } }; }")]
    [InlineData(true, "#define MAKE(set) double tkf91_##set(void) { return 0; }\nMAKE(sse3)")]
    [InlineData(
        true,
        "#ifdef _WIN32\nvoid f() {\n#else\nvoid f(int) {\n#endif\n}\nextern \"C\" { auto tkf91() -> double { return 0; } }"
    )]
    [InlineData(false, "double tkf91(int); int main() { return tkf91(1); }")]
    [InlineData(false, "/* double tkf91(int a) { return a; } */ const char *s = \"tkf91() {}\";")]
    [InlineData(false, "#if 0\ndouble tkf91(int a) { return a; }\n#endif")]
    [InlineData(false, "struct TKF91 { TKF91() {} };\nTEST(tkf91, works) {}")]
    [InlineData(
        false,
        "#define A(x) x x x x x x x x\nA(A(A(A(A(A(A(A(A(A(A(A(;))))))))))))\n#include \"a.cpp\"\n#include \"a.cpp\""
    )]
    public void Only_a_definition_declares_an_entry(bool declares, string text) =>
        Assert.Equal(
            declares,
            NativeBuild.DeclaringEntries(Files("a.cpp", text), Graded.DefaultCourse.Contract).Count == 1
        );
}
