using Tkf91.Grader.Profiling;
using Tkf91.Grader.Profiling.Meter;
using Tkf91.Grader.Profiling.Notes;
using Tkf91.Grader.Profiling.Places;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Timing;

namespace Tkf91.Grader.Tests;

/// <summary>Each slow trait gets its note, and a twin without the trait gets none.</summary>
public class SlowNoteTests
{
    private const string Matrix = "Kept = new double[n + 1, m + 1];";

    [SkippableTheory]
    [InlineData("", "sum += Math.Log(j) + MathF.Pow(j, 0.3f);", "slow-math-call", "calls log once and pow once")]
    [InlineData("", "Kept = new[] { sum, j };", "slow-allocation", "allocates 40 bytes for each cell")]
    [InlineData(Matrix + Matrix + Matrix, "", "slow-allocation", "allocates 24 bytes for each cell")]
    [InlineData("", "sum += Tiny * j;", "slow-subnormals", "the CPU flagged over")]
    public void A_slow_trait_in_CSharp_gets_its_note(string first, string inCell, string code, string evidence)
    {
        using var watched = new Watched(Watched.InCSharp(first, inCell: inCell));

        var note = Assert.Single(watched.Notes());

        Assert.Equal((code, Severity.Note), (note.Code, note.Severity));
        Assert.Contains(evidence, note.Message);
    }

    [SkippableFact]
    public void The_same_work_in_the_set_up_or_once_a_row_gets_none()
    {
        var twin = Watched.InCSharp(
            first: """
            for (int k = 1; k < 50_000; k++) sum += Math.Log(k);
            for (int k = 1; k < 500; k++) sum += Tiny * k;
            Kept = new int[n + 1, m + 1];
            """,
            inRow: "for (int k = 1; k < 30; k++) sum += Math.Exp(-k * t); Kept = new double[m + 1];",
            inCell: "sum = Math.Max(sum, j); if (sum < Tiny) sum++;"
        );
        using var watched = new Watched(twin);

        Assert.Empty(watched.Notes());
    }

    [SkippableFact]
    public void Each_entry_in_C_gets_the_note_of_its_own_trait()
    {
        Needs.Tools("clang");
        Needs.Avx();
        using var watched = new Watched(
            Watched.InC(
                ("double (*volatile larger)(double, double) = fmax;", "sum = larger(sum, j) + exp(-j * t);"),
                ("", "kept = malloc(8); free(kept);"),
                ("", "sum += tiny * j;")
            )
        );

        Assert.StartsWith("For each cell it calls exp once and fmax once.", Assert.Single(watched.Notes()).Message);
        Assert.StartsWith(
            "It allocates inside its loop: once for each cell",
            Assert.Single(watched.Notes("sse3")).Message
        );
        Assert.Equal("slow-subnormals", Assert.Single(watched.Notes("avx")).Code);
    }

    [SkippableFact]
    public void Their_twins_in_C_get_none()
    {
        Needs.Tools("clang");
        Needs.Avx();
        using var watched = new Watched(
            Watched.InC(
                ("for (int k = 1; k <= n + m; k++) sum += log(k);", "sum = sum > j ? sum : j;"),
                ("void *p; if (posix_memalign(&p, 64, 16 * n * m) || (size_t)(kept = p) % 64) abort(); free(p);", ""),
                ("__builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() | 0x8040);", "sum += tiny * j;")
            )
        );

        Assert.All(["scalar", "sse3", "avx"], entry => Assert.Empty(watched.Notes(entry)));
    }

    [SkippableFact]
    public void The_rerun_flushes_subnormals_to_zero()
    {
        using var watched = new Watched(Watched.InCSharp(first: "if (t > 0) return Tiny * t;"));
        using var session = new MeteredSession(watched.Built.Code, "scalar");
        double Product()
        {
            var outcome = session.Runner.Call(Likelihoods.Course.Assignment.SmallProblems.First());
            return Assert.IsType<Answer>(outcome).Results.Number("logLikelihood");
        }

        Assert.True(double.IsSubnormal(Product()));
        session.SwitchTo(FloatMode.Flushing);
        Assert.Equal(0, Product());
        session.SwitchTo(FloatMode.Usual);
        Assert.True(double.IsSubnormal(Product()));
    }

    [SkippableTheory]
    [InlineData("Environment.Exit(3);")]
    [InlineData("File.WriteAllBytes(\".tally\", []);")]
    [InlineData("try { sum += n / (m - m); } catch (DivideByZeroException) { }")]
    public void An_entry_that_upsets_the_meter_only_forgoes_its_notes(string statement)
    {
        using var watched = new Watched(Watched.InCSharp(first: statement));
        var speed = Likelihoods.Course.Assignment.Speed;

        Assert.Empty(SlowNotes.Of(watched.Built, [Watched.Timed], speed, new Dictionary<string, FallOff>()));
    }

    [Theory]
    [InlineData(60, 40, "It spends 60% of its time in libm, and without that would be about 2.5 times as fast.")]
    [InlineData(100, 0, "It spends 100% of its time in libm, and without that would be over 10 times as fast.")]
    [InlineData(1, 99, "Under 5% of its time is spent in libm itself.")]
    [InlineData(6, 4, "What that costs could not be measured here.")]
    public void The_gain_follows_from_the_samples_outside_the_meter(int inside, int outside, string gain)
    {
        static IEnumerable<Sample> In(string file, int count) => Enumerable.Repeat(new Sample(0, file, 0), count);
        Sample[] samples = [.. In("/lib/libm.so.6", inside), .. In("/libmine.so", outside), .. In("/.meter.so", 50)];

        Assert.Equal(gain, TimeShare.Gain(samples, "libm", Libraries.Math));
    }
}
