using System.Runtime.Intrinsics.X86;

namespace Tkf91.Reference.Tests;

public class ModelTests
{
    [Theory]
    [InlineData(2, 2, 0.1, "lambda (2) must be less than mu (2)")]
    [InlineData(0, 2, 0.1, "lambda is 0")]
    [InlineData(1, double.PositiveInfinity, 0.1, "mu is Infinity")]
    [InlineData(1, 2, 0, "t is 0")]
    [InlineData(1, 2, -1, "t is -1")]
    [InlineData(1, 2, double.NaN, "t is NaN")]
    public void A_bad_rate_or_time_is_refused_by_name(double lambda, double mu, double t, string message) =>
        Assert.StartsWith(
            message,
            Assert.Throws<Tkf91InputException>(() => new Tkf91Model(lambda, mu, t, Fixtures.UniformPi)).Message
        );

    [Theory]
    [InlineData("0.5 0.5 0 0", "the frequency of G is 0")]
    [InlineData("0.25 0.25 0.25 0.2500011", "sum to 1.0000011")]
    [InlineData("0.5 0.5", "four frequencies")]
    [InlineData("0,25 0.25 0.25 0.25", "the frequency of A is '0,25', which is not a number")]
    [InlineData("1 1e-9 1e-9 1e-9", "δ does not exist")]
    public void Bad_frequencies_are_refused_by_name(string pi, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<Tkf91InputException>(() => Tkf91Model.Parse("1", "2", "0.1", pi.Split(' '))).Message
        );

    [Fact]
    public void Frequencies_may_miss_one_by_a_millionth() =>
        Assert.Equal(0.250001, Tkf91Model.Parse("1", "2", "0.1", ["0.25", ".25", "+25e-2", "0.250001"]).Pi[3]);

    [Theory]
    [InlineData("ACNT", "A", "sequence A has 'N' at position 3")]
    [InlineData("A", "a", "sequence B has 'a' at position 1")]
    [InlineData("A\u001b", "A", "sequence A has U+001B at position 2")]
    public void A_bad_letter_is_refused_with_its_place(string a, string b, string message) =>
        Assert.StartsWith(message, Assert.Throws<Tkf91InputException>(() => Fixtures.Standard.Align(a, b)).Message);

    [Theory]
    [InlineData(1e-300, 1e-299, 1e-8)]
    [InlineData(1, 1e200, 1e-200)]
    [InlineData(1, 2, 1e300)]
    [InlineData(1e-9, 2e-9, 1e6)]
    public void Extreme_parameters_give_one_finite_answer(double lambda, double mu, double t)
    {
        var model = new Tkf91Model(lambda, mu, t, Fixtures.ContestPi);

        var expected = model.Exact("GATTACAGG", "ATTTCAG");

        Assert.True(double.IsFinite(expected.LogScore));
        Fixtures.AssertFastPathsGive(expected, model, "GATTACAGG", "ATTTCAG");
    }

    [Fact]
    public void The_practicals_function_notices_a_changed_parameter_array()
    {
        double[] pi = [.. Fixtures.UniformPi];
        Assert.Equal((-21.68617215133824, "-ACATA", "CA-ATT"), Aligner.Tkf91("ACATA", "CAATT", 1, 2, 0.1, pi));

        Fixtures.ContestPi.CopyTo(pi, 0);
        Assert.Equal(-21.586440395511048, Aligner.Tkf91("ACATA", "CAATT", 1, 2, 0.1, pi).LogScore);
    }

    [Fact]
    public void A_path_runs_if_the_CPU_has_it_and_is_refused_clearly_if_not()
    {
        (ComputePath Path, bool Present)[] paths =
        [
            (ComputePath.Avx512, Avx512F.IsSupported),
            (ComputePath.Avx2, Avx2.IsSupported),
            (ComputePath.Avx, Avx.IsSupported),
            (ComputePath.Sse3, Sse3.IsSupported),
            (ComputePath.Scalar, true),
        ];

        Assert.Equal(paths.First(item => item.Present).Path, Fixtures.Standard.Align("A", "C").Path);
        foreach (var (path, present) in paths)
        {
            Alignment Run() => Fixtures.Standard.Align("A", "C", new() { Path = path });
            if (present)
                Assert.Equal(path, Run().Path);
            else
                Assert.Contains("this CPU cannot run", Assert.Throws<PlatformNotSupportedException>(Run).Message);
        }
    }

    [Theory]
    [InlineData("AC-G", "A-TG", "A-CG", "AT-G")]
    [InlineData("ACC-G", "---TG", "-ACCG", "T---G")]
    public void Gaps_are_rescored_with_insertions_first(string rowA, string rowB, string sortedA, string sortedB)
    {
        Assert.Equal(Fixtures.Standard.Rescore(sortedA, sortedB), Fixtures.Standard.Rescore(rowA, rowB));
        Assert.Equal((sortedA, sortedB), Model.AlignmentRows.InsertionsFirst(rowA, rowB));
    }

    [Fact]
    public void Rescoring_a_poor_alignment_multiplies_the_sheets_factors()
    {
        const double Lambda = 1,
            Mu = 2,
            T = 3;
        var beta = (1 - Math.Exp((Lambda - Mu) * T)) / (Mu - Lambda * Math.Exp((Lambda - Mu) * T));
        var p1Bar = (1 - Math.Exp(-Mu * T) - Mu * beta) * (1 - Lambda * beta);
        var twoLeadingDeletions =
            0.5 * 0.25 * (1 - Lambda * beta) * (Lambda * beta) * 0.27 * 0.24 * Math.Pow(Mu * beta, 2);
        var expected = Math.Log(twoLeadingDeletions * (0.5 * 0.26 * 0.23 * p1Bar) * (0.27 * Lambda * beta));

        Assert.Equal(expected, new Tkf91Model(Lambda, Mu, T, Fixtures.ContestPi).Rescore("ACG-", "--TA"), 1e-12);
    }

    [Theory]
    [InlineData("AC", "A", "differ in length")]
    [InlineData("A-", "A-", "column 2 has a gap in both rows")]
    [InlineData("A.", "AC", "row A has '.' in column 2")]
    public void Rows_that_are_no_alignment_are_refused(string rowA, string rowB, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<Tkf91InputException>(() => Fixtures.Standard.Rescore(rowA, rowB)).Message
        );
}
