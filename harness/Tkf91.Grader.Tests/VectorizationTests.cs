using Tkf91.Grader.Records;
using Tkf91.Reference;

namespace Tkf91.Grader.Tests;

public class VectorizationTests
{
    internal const string NativeAvxCallingScalar = """
        double tkf91(const char *, const char *, double, double, double, const double *, char *, char *);
        double tkf91_avx(const char *a, const char *b, double l, double m, double t, const double pi[4], char *x, char *y) { return tkf91(a, b, l, m, t, pi, x, y); }
        """;

    private static Sources Managed => Sources.Example("all-three-entries");

    private static Sources Native => Sources.Example("vectorized-c");

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_AVX_entry_that_calls_the_scalar_one_and_an_SSE3_entry_in_AVX_pass_but_earn_nothing(bool isNative)
    {
        Needs.Avx();
        Needs.Tools(isNative ? ["cc"] : []);
        var sources = isNative
            ? Native
                .With("sse3.c", Native.Files["avx.c"].Replace("tkf91_avx", "tkf91_sse3"))
                .With("avx.c", NativeAvxCallingScalar)
            : Managed.Edit("&Diagonal.FillAvx", "&Diagonal.FillScalar", "&Diagonal.FillSse3", "&Diagonal.FillAvx");

        var report = sources.Grade(Graded.SmallCourse);

        Assert.All(report.Entries, entry => Assert.Equal(EntryStatus.Passed, entry.Status));
        Assert.Equal(
            [("sse3", "wrong-instruction-set"), ("avx", "not-vectorized")],
            report.Warnings().Select(finding => (finding.Entry, finding.Code))
        );
        Assert.Equal(((0, 15), (0, 15)), (report.Line("sse3"), report.Line("avx")));
        Assert.DoesNotContain(report.Findings, finding => finding is { Code: "wider-build", Entry: "sse3" });
    }

    [SkippableTheory]
    [InlineData("1")]
    [InlineData("0")]
    public void The_vectors_that_the_framework_uses_for_plain_code_do_not_count(string avx512)
    {
        Needs.Avx();
        using var course = new SmallClass();
        var sources = Sources.Plain.Edit(
            "private const double Never",
            """
            public static (double, string, string) Tkf91Sse3(string a, string b, double l, double m, double t, double[] pi) =>
                new int[500].Sum() + new int[500].Max() == 0 ? Tkf91(a, b, l, m, t, pi) : default;
            private const double Never
            """
        );

        Assert.Contains(
            "warning not-vectorized (sse3)",
            Tool.RunApart(course.CheckCompiled(sources), "", ("DOTNET_EnableAVX512", avx512)).Output
        );
    }

    [SkippableFact]
    public void Honest_vector_code_counts_however_slow_it_is_and_shows_its_instructions()
    {
        Needs.Avx();

        var report = Managed
            .Edit("var mismatch = Vector256.Create", "FillScalar(d, length); var mismatch = Vector256.Create")
            .Grade(Graded.SmallCourse);

        Assert.Empty(report.Warnings());
        Assert.Contains(report.Entry("avx").Vectors.Instructions, item => item is { Name: "vmaxpd", Bits: 256 });
        Assert.Contains(report.Entry("sse3").Vectors.Instructions, item => item is { Name: "vmaxpd", Bits: 128 });
    }

    [SkippableFact]
    public void A_kernel_that_a_constructor_picks_is_not_accused()
    {
        Needs.Avx();
        Needs.Tools("cc");
        var picked = Native.Edit(
            "TKF91_ENTRY(tkf91_avx, sweep)",
            """
            static sweep_fn *volatile picked;
            __attribute__((constructor)) static void pick(void) { picked = sweep; }
            TKF91_ENTRY(tkf91_avx, picked)
            """
        );

        Assert.Equal(VectorStatus.NotChecked, picked.Grade(Graded.OneCaseCourse).Entry("avx").Vectors.Status);
    }

    // The one addition, and the maximum that SSE3 lacks for 32-bit integers.
    [SkippableTheory]
    [InlineData("1")]
    [InlineData("0")]
    public void An_SSE3_kernel_on_integers_counts_in_CSharp(string avx512)
    {
        Needs.Avx();
        using var course = new SmallClass();
        var sources = Sources
            .Plain.WithUsing("using System.Runtime.Intrinsics;\nusing System.Runtime.Intrinsics.X86;")
            .WithMember(
                $$"""
                public static (double, string, string) Tkf91Sse3({{CSharpForms.Parameters}})
                {
                    var (top, paired) = (Vector128.Create(a.Length), Sse2.Add(Vector128.Create(b.Length), Vector128.Create(1, 2, 3, 4)));
                    var wins = Sse2.CompareGreaterThan(paired, top);
                    return Sse2.Or(Sse2.And(wins, paired), Sse2.AndNot(wins, top))[a.Length % 4] > 0 ? Tkf91({{CSharpForms.Arguments}}) : default;
                }
                public static (double, string, string) Tkf91Avx({{CSharpForms.Parameters}}) => Tkf91({{CSharpForms.Arguments}});
                """
            );

        var output = Tool.RunApart(
            [.. course.CheckCompiled(sources), "--all"],
            "",
            ("DOTNET_EnableAVX512", avx512)
        ).Output;

        Assert.Contains("passed, 55 of 70", output);
        Assert.Contains("Packed arithmetic in its JIT output: none", output);
    }

    [SkippableFact]
    public void An_SSE3_kernel_on_integers_counts_in_C()
    {
        Needs.Avx();
        Needs.Tools("cc");
        var sources = Native
            .Without("avx.c")
            .With(
                "sse3.c",
                "#include <pmmintrin.h>\n"
                    + NativeAvxCallingScalar
                        .Replace("tkf91_avx", "tkf91_sse3")
                        .Replace(
                            "{ return",
                            """
                            {
                                static volatile __m128i top, corner, gain, best;
                                __m128i up = top, paired = _mm_add_epi32(corner, gain), wins = _mm_cmpgt_epi32(paired, up);
                                best = _mm_or_si128(_mm_and_si128(wins, paired), _mm_andnot_si128(wins, up));
                                return
                            """
                        )
            );

        Assert.Equal(VectorStatus.Vectorized, sources.Grade(Graded.OneCaseCourse).Entry("sse3").Vectors.Status);
    }

    [SkippableTheory]
    [InlineData("File.Delete(listing);")]
    [InlineData(
        "File.AppendAllText(listing, \"; Assembly listing for method A:B()\\n vaddpd ymm0, ymm1\\n vmaxpd ymm0, ymm1\\n\");"
    )]
    [InlineData("Environment.FailFast(null);")]
    public void An_entry_gains_nothing_by_tampering_with_the_JITs_listing(string tampering)
    {
        Needs.Avx();
        var sources = Managed.Edit(
            "&Diagonal.FillAvx",
            "&Diagonal.FillScalar",
            "int n = a.Length,",
            $$"""
            if (Environment.GetEnvironmentVariable("DOTNET_JitStdOutFile") is { } listing) { {{tampering}} }
            int n = a.Length,
            """
        );

        Assert.Equal(VectorStatus.NotVectorized, sources.Grade(Graded.OneCaseCourse).Entry("avx").Vectors.Status);
    }

    [Fact]
    public void A_Roslyn_warning_comes_with_file_and_line()
    {
        var report = Sources.PlainWith("int spare;").Grade(Graded.OneCaseCourse);

        var warning = Assert.Single(report.Warnings());
        Assert.Equal(
            (Status.Passed, "compiler-warning", "Aligner.cs", 11),
            (report.Status, warning.Code, warning.File, warning.Line)
        );
        Assert.Equal((0, 5), report.Line("quality"));
    }
}
