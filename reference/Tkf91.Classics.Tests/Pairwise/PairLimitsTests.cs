using Tkf91.Classics.Pairwise;
using Tkf91.Classics.Scoring;

namespace Tkf91.Classics.Tests.Pairwise;

public class PairLimitsTests
{
    private static readonly GapCost Squares = GapCost.Listed(Enumerable.Range(1, 3000).Select(q => (double)q * q));

    [Theory]
    [InlineData("AC-T", "ACT", "Letter 3 of sequence A is a dash")]
    [InlineData("ACT", "AXT", "Letter 2 of sequence B: BLOSUM62 has no score for 'X'")]
    public void A_letter_without_a_score_is_named(string a, string b, string message) =>
        Assert.Contains(message, Refusal(a, b, GapCost.Affine(1, 1)));

    [Fact]
    public void A_list_must_have_a_cost_for_every_possible_gap() =>
        Assert.Contains("up to 2 dashes", Refusal("ACT", "A", GapCost.Listed([1, 2])));

    [Fact]
    public void Each_kind_of_gap_has_its_limit_and_names_the_way_out()
    {
        Assert.Contains("genome-alignment", Refusal(400_000, 400_000, GapCost.Affine(1, 1)));
        Assert.Contains("5,000,001 and 1 letters", Refusal(5_000_001, 1, GapCost.Affine(1, 1)));
        Assert.Contains("Use affine gaps", Refusal(5001, 5000, GapCost.Logarithmic(1, 1)));
        Assert.Contains("Use affine gaps", Refusal(0, 100_001, GapCost.Logarithmic(1, 1)));
        Assert.Contains("cubic time", Refusal(2600, 2600, Squares));
    }

    private static string Refusal(int n, int m, GapCost gaps) => Refusal(new string('A', n), new string('A', m), gaps);

    private static string Refusal(string a, string b, GapCost gaps) =>
        Assert.Throws<ClassicsInputException>(() => PairAligner.Local(a, b, Substitutions.Blosum62, gaps)).Message;
}
