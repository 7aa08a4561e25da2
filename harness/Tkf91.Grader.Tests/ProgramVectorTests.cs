using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Tests;

/// <summary>A program's vector entries earn their points by what is in their binaries.</summary>
public class ProgramVectorTests
{
    private const string Main = """
        #include <stdio.h>
        #include <stdlib.h>
        #include <string.h>
        typedef double entry(const char *, const char *, double, double, double, const double *, char *, char *);
        entry tkf91, tkf91_sse3, tkf91_avx;
        int main(int count, char **word) {
            static char x[9000], y[9000];
            double pi[4] = {atof(word[12]), atof(word[14]), atof(word[16]), atof(word[18])};
            double score = (ENTRY)(word[2], word[4], atof(word[6]), atof(word[8]), atof(word[10]), pi, x, y);
            return printf("%s\n%s\n%.12f\n", x, y, score) < 0 || !count;
        }
        """;

    private const string Kernels =
        "cc -O2 -fPIC -c align.c scalar.c && cc -O2 -fPIC -msse3 -c sse3.c && cc -O2 -fPIC -mavx -c avx.c";
    private const string Each = "for e in '' _sse3 _avx; do cc -O2 -DENTRY=tkf91$e main.c -o p$e";
    private const string ThreeCommands = "command = ['./p']\nsse3.command = ['./p_sse3']\navx.command = ['./p_avx']";

    [SkippableTheory]
    [InlineData(
        $"{Kernels} && {Each} *.o -lm -s -static; done",
        ThreeCommands,
        VectorStatus.Vectorized,
        VectorStatus.Vectorized
    )]
    [InlineData(
        $"{Kernels} && cc -shared *.o -lm -o libk.so && {Each} $PWD/libk.so; done",
        ThreeCommands,
        VectorStatus.Vectorized,
        VectorStatus.Vectorized
    )]
    [InlineData(
        $"{Kernels} && cc -O2 '-DENTRY=count < 20 ? tkf91 : *word[19] == 115 ? tkf91_sse3 : tkf91_avx' main.c *.o -lm -o p",
        "command = ['./p']\nsse3.command = ['./p', '{flags}', 'sse3']\navx.command = ['./p', '{flags}', 'avx']",
        VectorStatus.Vectorized,
        VectorStatus.Vectorized
    )]
    [InlineData(
        $"{Kernels} && {Each} *.o -lm; done",
        "command = ['./p']\nsse3.command = ['./p_avx']\navx.command = ['./p']",
        VectorStatus.TooWide,
        VectorStatus.NotVectorized
    )]
    [InlineData(
        "cc -O3 -o p aligner.c -lm && cc -O3 -msse3 -o p_sse3 aligner.c -lm && cc -O3 -mavx -o p_avx aligner.c -lm",
        $"{ThreeCommands}\nscore-pattern = 'likelihood: (.*)'",
        VectorStatus.NotVectorized,
        VectorStatus.NotVectorized
    )]
    public void Each_binary_shows_its_own_kernel(string build, string commands, object sse3, object avx)
    {
        Needs.Avx();
        Needs.Tools("cc");
        var sources = Sources
            .Example("vectorized-c")
            .With("main.c", Main)
            .With("aligner.c", Sources.Example("program").Files["aligner.c"]);

        var report = sources
            .With("submission.toml", $"[program]\nbuild = \"{build}\"\n{commands}")
            .Grade(Graded.OneCaseCourse);

        report.AssertPassed();
        Assert.Equal((sse3, avx), (report.Entry("sse3").Vectors.Status, report.Entry("avx").Vectors.Status));
    }

    [SkippableFact]
    public void A_script_shows_no_vector_code_and_the_instructor_is_told()
    {
        Needs.Avx();
        Needs.Tools("sh");
        var golden = Graded.OneCaseCourse.Suite.Cases.Single().Golden;
        var script = Sources.Of(
            "a.sh",
            $"echo {golden.Text("alignedA")}; echo {golden.Text("alignedB")}; echo {golden.Number("logScore")}"
        );

        var report = script
            .With("submission.toml", "[program]\ncommand = ['sh', 'a.sh']\n[program.avx]")
            .Grade(Graded.OneCaseCourse);

        Assert.Equal((EntryStatus.Passed, (0, 15)), (report.Entry("avx").Status, report.Line("avx")));
        Assert.Contains(Attention.In([report], []), item => item.Text.Contains("runs no x86-64 binary"));
    }
}
