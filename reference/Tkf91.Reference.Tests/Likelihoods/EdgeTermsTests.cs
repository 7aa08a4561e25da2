using System.Numerics;
using Tkf91.Reference.Likelihoods;
using Tkf91.Reference.Model;
using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Tests.Likelihoods;

public class EdgeTermsTests
{
    public static TheoryData<string> RatesAndTimes =>
        ["1 2 0.1", "1 2 1e-40", "1 2 1e6", "1e-60 1 0.5", "0.999999999999999999999999 1 1e-9", "0.999999 1 1e4"];

    // The sheet's terms are worked out as logarithms, by other formulas and with far more bits.
    [Theory]
    [MemberData(nameof(RatesAndTimes))]
    public void The_terms_match_the_sheets_to_ninety_bits(string ratesAndTime)
    {
        var parameters = Sums.Parse($"{ratesAndTime} {Sums.ContestPi}");
        var edge = new EdgeTerms(parameters);
        var sheet = new SheetTerms(parameters);

        void AssertLogIs(BigInteger expected, WideNumber term)
        {
            var math = sheet.Arithmetic;
            var logOfMantissa = expected - term.Exponent * math.LogOfTwo;
            var inverse = math.ExpOfNegative(new Rational(logOfMantissa + math.LogOfTwo, math.One));
            var ratio = term * WideNumber.From(new Rational(inverse, math.One), 1 - term.Exponent);
            Assert.InRange(ratio.PreciseLog(), -1e-27, 1e-27);
        }

        AssertLogIs(sheet.LambdaBeta, edge.Birth);
        AssertLogIs(sheet.Zeta1, edge.NoBirth);
        AssertLogIs(sheet.P0Bar, edge.Extinction);
        AssertLogIs(sheet.P1, edge.Survival);
        AssertLogIs(sheet.P1Bar, edge.Replacement);
    }

    [Theory]
    [MemberData(nameof(RatesAndTimes))]
    public void The_fates_of_a_link_and_of_a_letter_each_sum_to_one(string ratesAndTime)
    {
        var edge = new EdgeTerms(Sums.Parse($"{ratesAndTime} {Sums.ContestPi}"));

        var link = edge.Extinction + (edge.Survival + edge.Replacement) / edge.NoBirth;
        var letter = Enumerable.Range(0, 4).Aggregate(WideNumber.Zero, (sum, to) => sum + edge.Substitution(1, to));

        Assert.InRange(link.PreciseLog(), -1e-27, 1e-27);
        Assert.InRange(letter.PreciseLog(), -1e-27, 1e-27);
    }

    [Fact]
    public void The_rate_scales_the_time_of_substitutions_only()
    {
        var slow = new EdgeTerms(Sums.Parse("1 2 0.5 0.25 0.25 0.25 0.25"), rate: new Rational(3, 10));

        Assert.Equal(Math.Exp(-0.2), slow.Kept.ToDouble(), 1e-15);
        Assert.Equal(Math.Exp(-1), (slow.Survival / slow.NoBirth).ToDouble(), 1e-15);
    }
}
