using System.Text;
using Tkf91.Grader.Build;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Profiling.Meter;
using Tkf91.Grader.Profiling.Notes;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Tests;

/// <summary>A build whose entries go over all cells and answer anything. Watching an entry does not judge it.</summary>
internal sealed class Watched : IDisposable
{
    private const int Length = 200;

    private readonly ScratchFolder folder = new();

    public Watched(Sources sources)
    {
        Skip.IfNot(MeteredSession.IsSupported, "needs Linux on x86-64");
        var files = sources.Files.Select(file => new SubmittedFile(file.Key, Encoding.UTF8.GetBytes(file.Value)));
        Built = new Builder([.. files], folder, Likelihoods.BasicsCourse).Build().Built;
        Assert.Empty(Built.Failures);
    }

    /// <summary>A scalar entry as if it had been timed at 10 ns a cell.</summary>
    public static EntryResult Timed { get; } =
        new("scalar", EntryStatus.Passed)
        {
            Timing = new(new(1, 1, 1), Rounds: 3, Noisy: false, null, [new(Length, true, 1e8, new(1, 1, 1))]),
        };

    public BuiltSubmission Built { get; }

    /// <summary>The statements may use n, m, i, j and sum.</summary>
    public static Sources InCSharp(string first = "", string inRow = "", string inCell = "") =>
        Sources.Of(
            "Work.cs",
            $$"""
            using System.Runtime.CompilerServices;

            public static class Work
            {
                public static object Kept;
                public static double Tiny = 1e-310;

                public static double PairLikelihood(string a, string b, double lambda, double mu, double t, double[] pi)
                {
                    int n = a.Length, m = b.Length;
                    double sum = t;
                    {{first}}
                    for (int i = 1; i <= n; i++) { {{inRow}} Row(i, m, ref sum); }
                    return sum;
                }

                [MethodImpl(MethodImplOptions.NoInlining)]
                static void Row(int i, int m, ref double sum)
                {
                    for (int j = 1; j <= m; j++) { sum += j; {{inCell}} }
                }
            }
            """
        );

    /// <summary>The scalar, SSE3 and AVX entry in turn, each with its own statements.</summary>
    public static Sources InC(params (string First, string InCell)[] entries)
    {
        static string Entry((string First, string InCell) statements, string suffix) =>
            $$"""
                double pair_likelihood{{suffix}}(const char *a, const char *b, double l, double mu, double t,
                    const double pi[4])
                {
                    int n = strlen(a), m = strlen(b);
                    double sum = l + mu + t + pi[0];
                    {{statements.First}}
                    for (int i = 1; i <= n; i++)
                        for (int j = 1; j <= m; j++) {
                            sum += j;
                            {{statements.InCell}}
                        }
                    return sum;
                }

                """;

        const string Top = """
            #include <math.h>
            #include <stdlib.h>
            #include <string.h>
            volatile double tiny = 1e-310;
            void *volatile kept;

            """;
        return Sources.Of("work.c", Top + string.Concat(entries.Zip(["", "_sse3", "_avx"], Entry)));
    }

    /// <summary>From the counts alone, so that no time is measured.</summary>
    public Finding[] Notes(string entry = "scalar")
    {
        using var study = new EntryStudy(Built, entry, Likelihoods.Course.Assignment.Speed, Length);
        study.Count();
        return [.. study.Notes()];
    }

    public void Dispose() => folder.Dispose();
}
