using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Grader.Build;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference;
using static Tkf91.Grader.Tests.TinyNative;

namespace Tkf91.Grader.Tests;

/// <summary>C and C++ that was written for another compiler, another standard or another system.</summary>
public class NativeDialectTests
{
    [SkippableFact]
    public void Code_for_gcc_without_C_linkage_keeps_its_full_marks()
    {
        Needs.Tools("clang++", "g++", "valgrind");

        var report = Sources
            .Example("leaking-cpp")
            .Edit("double *pair = new double[16];", "double pair[16];", "extern \"C\" ", "")
            .Edit(
                "#include <vector>",
                "#include <vector>\n#include <ranges>\n#include <omp.h>\n#pragma warning(disable: 4996)"
            )
            .Edit("for (int x = 0; x < 4; x++)", "for (int x : std::views::iota(0 * omp_get_thread_num(), 4))")
            .Grade(Graded.OneCaseCourse);

        report.AssertPassed();
        Assert.Equal((5, 5), report.Line("quality"));
        Assert.Contains(" as C++20", report.Provenance.Compiler);
        var note = Assert.Single(report.Findings, finding => finding.Code == "misdeclared-entry");
        Assert.Equal(Severity.Note, note.Severity);
        Assert.Contains("declare it extern \"C\"", note.Detail);
    }

    [SkippableTheory]
    [InlineData("a.c", "int outer(void) { int inner(void) { return 7; } return inner(); }", "outer()", "gcc as C17")]
    [InlineData(
        "a.c",
        "constexpr int seven = 7; bool yes = true; void *none = nullptr;",
        "seven * yes",
        "clang as C17"
    )]
    [InlineData("a.c", "__attribute__((noinline)) inline int seven(void) { return 7; }", "seven()", "clang as C17")]
    [InlineData(
        "a.c",
        "#include <Math.h>\n#pragma GCC optimize(\"O3\")\n#pragma region all",
        "max(7, 1)",
        "clang as C17"
    )]
    [InlineData("a.c", "#include <stdio.h>\nint getline(int n) { return n; }", "getline(7)", "clang as C17")]
    [InlineData("a.c", "#include <cstddef>\ntemplate <int N> int number = N;", "number<7>", "clang as C++20")]
    [InlineData(
        "a.cpp",
        "int concept = 7; void old() throw(int) { register int r = 0; (void)r; }",
        "concept",
        "as C++14"
    )]
    public void Another_compiler_or_standard_is_tried_and_costs_nothing(
        string file,
        string start,
        string result,
        string way
    )
    {
        using var build = new TinyNative(file, start + EntryFor(file, result));

        build.AssertClean(7);
        Assert.EndsWith(way, build.Built.Compiler);
    }

    [SkippableFact]
    public void A_project_from_Visual_Studio_builds()
    {
        const string Start = """
            #include "pch.h"
            #include "Util.h"
            #include "..\Common\More.h"
            #include <tkf/far.h>
            #include <intrin.h>
            #pragma warning(disable: 4996)
            BOOL APIENTRY DllMain(HMODULE module, DWORD reason, LPVOID reserved) { return TRUE; }
            static __forceinline unsigned __int64 __cdecl one() { return 1; }
            extern "C" __declspec(dllexport)
            """;
        const string Body = """
            __declspec(align(32)) double aligned[4] = {std::logf(1)};
            void *block = _aligned_malloc(8, 64);
            const double misaligned = (size_t)block % 64 + (size_t)aligned % 32;
            _aligned_free(block);
            std::array<char, 2> text;
            strcpy_s(text.data(), text.size(), "a");
            char digits[4];
            sprintf_s(digits, "%d", 2);
            __m128d pair = _mm_set_pd(3, 0);
            unsigned long bit = 0;
            _BitScanForward(&bit, 16);
            __m128i four = _mm_set1_epi32((int)bit);
            pair = _mm_add_pd(pair, _mm_log_pd(_mm_set1_pd(1)));
            """;
        const string Sum =
            "misaligned + one() + atoi(digits) + pair.m128d_f64[1] + four.m128i_i32[2] + max(UTIL, MORE + FAR)";
        using var build = new TinyNative(
            "Tkf/tkf91.cpp",
            Start + Entry(Sum, before: Body),
            "Tkf/pch.h",
            "#include \"framework.h\"",
            "Tkf/pch.cpp",
            "#include \"pch.h\"",
            "Tkf/util.h",
            "#define UTIL 1",
            "common/more.h",
            "#define MORE 10",
            "include/tkf/far.h",
            "#define FAR 100"
        );

        build.AssertClean(120);
    }

    [SkippableTheory]
    [InlineData("a.c", "#include <conio.h>\nint main(void) { return _getch(); }", "")]
    [InlineData("a.c", "#include <Windows.h>\nint main(void) { SetConsoleOutputCP(65001); }", "")]
    [InlineData("a.c", "#include <crtdbg.h>", "_ASSERTE(t > 0);")]
    [InlineData("a.c", "#include <windows.h>", "OutputDebugStringA(a);")]
    [InlineData(
        "a.c",
        "#include <stdlib.h>",
        "double *p = _aligned_malloc(8, 64); *p = -_HUGE; p = _aligned_realloc(p, 9999, 64); __nop();"
            + "if (*p > -1e308 || (size_t)p % 64) abort(); _aligned_free(p);"
    )]
    [InlineData("a.c", "#include <intrin.h>", "unsigned long bit; _BitScanForward(&bit, *a); *x = bit & 0;")]
    [InlineData("a.cpp", "#include <exception>", "if (t < 0) throw std::exception(\"negative\");")]
    public void What_Visual_Studio_takes_without_a_warning_costs_nothing(string file, string start, string body)
    {
        using var build = new TinyNative(file, start + EntryFor(file, "7", before: body));

        build.AssertClean(7);
    }

    [SkippableFact]
    public void A_real_error_is_not_buried_among_names_that_have_a_stand_in()
    {
        var source = CppEntry("z[0] + typo", before: "_declspec(align(16)) double z[2] = {1, 1};");

        var failure = Assert.Throws<SubmissionException>(() => new TinyNative("a.cpp", source).Dispose());

        Assert.Contains("'typo'", Assert.Single(failure.Detail.Split('\n')));
        Assert.StartsWith("a.cpp, line 2: ", failure.Detail);
    }

    [SkippableFact]
    public void Entries_that_are_static_hidden_or_spelled_as_on_the_sheet_are_called()
    {
        Needs.Avx();
        using var build = new TinyNative(
            "a.c",
            Entry("1", "TKF91")
                + $"static {Entry("2", "tkf91_sse3")}"
                + $"__attribute__((visibility(\"hidden\"))) {Entry("3", "tkf91_avx")}"
        );

        build.AssertClean(1);
        Assert.Equal((2, 3), (build.Result("sse3"), build.Result("avx")));
        Assert.All(build.Built.FindEntries(), search => Assert.Single(search.Departures));
    }

    [SkippableFact]
    public void A_method_with_the_types_of_the_standard_library_is_called()
    {
        using var build = new TinyNative(
            "a.cpp",
            """
            #include <string>
            #include <vector>
            namespace bio { struct Aligner {
                double tkf91(const std::string &a, std::string b, double, double mu, double,
                             const std::vector<double> &pi, std::string &x, std::string &y)
                { x = b, y = a; return mu + pi.size(); }
            }; }
            """
        );

        var pair = Graded.OneCaseCourse.Suite.Groups[0].Cases[0].Pair();
        Assert.Equal(new Answer(new ScoredRows(pair.Parameters.Mu + 4, pair.B, pair.A).ToValues()), build.Call());
    }

    [SkippableTheory]
    [InlineData("struct Best { double score; std::string x, y; };", "{mu, b, a}", "c++20")]
    [InlineData("typedef std::tuple<std::string, std::string, double> Best;", "Best(b, a, mu)", "c++11")]
    public void A_function_that_returns_its_three_results_together_is_called(
        string type,
        string result,
        string standard
    )
    {
        using var build = new TinyNative(
            "a.cpp",
            $$"""
            #include <string>
            #include <tuple>
            {{type}}
            Best tkf91(std::string a, std::string b, double, double mu, double, const double *) { return {{result}}; }
            """,
            "Makefile",
            $"a.so: a.cpp\n\tg++ -std={standard} -shared a.cpp -o a.so"
        );

        var pair = Graded.OneCaseCourse.Suite.Groups[0].Cases[0].Pair();
        Assert.Equal(new Answer(new ScoredRows(pair.Parameters.Mu, pair.B, pair.A).ToValues()), build.Call());
        Assert.Empty(build.Built.Warnings);
    }

    [SkippableTheory]
    [InlineData("a.c", "double tkf91(char *a, char *b, int n, int m) { return a[n] + b[m]; }")]
    [InlineData(
        "a.c",
        "double tkf91(char *a, char *b, double l, double m, double t, double *pi, char **x, char **y) { return 0; }"
    )]
    [InlineData("a.cpp", "int tkf91(const char *a, const char *b) { return *a + *b; }")]
    public void A_function_of_another_signature_is_named_and_not_called(string file, string text)
    {
        using var build = new TinyNative(file, text);

        var search = build.Built.FindEntries()[0];

        Assert.False(search.Callable);
        Assert.Equal($"{text.Split(" {")[0]}, in {file}", Assert.Single(search.Candidates));
    }

    [SkippableFact]
    public void A_prebuilt_library_is_called_under_a_mangled_name_only_if_the_parameters_fit()
    {
        Needs.Tools("c++");
        using var folder = Sources
            .Of("a.cpp", $"namespace bio {{ {Entry("1", "TKF91")} }} int tkf91_sse3(int n) {{ return n; }}")
            .Save();
        Tool.Execute(["c++", "-shared", "-fPIC", "a.cpp", "-o", "a.so"], folder.Path).Expect(0);
        using var scratch = new ScratchFolder();

        var built = new PrebuiltLibraries(Graded.DefaultCourse.Contract).ToSubmission(
            [new("a.so", File.ReadAllBytes(folder.Combine("a.so")))],
            scratch,
            Graded.OneCaseCourse
        );

        Assert.Equal(
            [(true, 1), (false, 1), (false, 0)],
            built.FindEntries().Select(search => (search.Callable, search.Candidates.Length))
        );
        Assert.StartsWith("_ZN3bio5TKF91E", built.Libraries["scalar"].Symbol);
    }
}
