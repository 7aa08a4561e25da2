using Bogus;
using Tkf91.Classics.Edits;
using Tkf91.Classics.Genomes;
using Tkf91.Classics.Mums;

namespace Tkf91.Classics.Tests.Genomes;

public class GenomeAlignerTests
{
    [Fact]
    public void The_chain_is_as_heavy_as_by_trying_every_predecessor()
    {
        var random = new Randomizer(1);
        for (var trial = 0; trial < 1000; trial++)
        {
            var drawn = Enumerable
                .Range(0, trial % 30)
                .Select(_ => new Mum(random.Int(0, 40), random.Int(0, 40), random.Int(1, 9)));
            List<Mum> matches = [.. drawn.OrderBy(match => match.StartA)];

            var chain = Chaining.Heaviest(matches);

            Assert.Equal(HeaviestTotal(matches), chain.Sum(match => match.Length));
            Assert.True(chain.Zip(chain.Skip(1), Precedes).All(ordered => ordered));
            Assert.Empty(chain.Except(matches));
        }
    }

    [Fact]
    public void The_rows_spell_the_sequences_and_contain_the_chain_and_short_gaps_have_the_fewest_edits()
    {
        var random = new Randomizer(2);
        for (var trial = 0; trial < 300; trial++)
        {
            var a = random.Letters(trial, trial % 4 == 0 ? "AC" : "ACGT");
            var b = random.Mutated(trial % 3 == 0 ? a[(trial / 3)..] + a[..(trial / 3)] : a, 0.1, 0.05);
            var shortGap = random.Int(0, 30);

            var alignment = GenomeAligner.Align(a, b, random.Int(1, 16), shortGap);

            Assert.Equal((a, b), (Letters(alignment.AlignedA), Letters(alignment.AlignedB)));
            foreach (var (rowA, rowB) in Gaps(alignment))
            {
                if (Math.Min(Letters(rowA).Length, Letters(rowB).Length) <= shortGap)
                    Assert.Equal(EditDistance.Of(Letters(rowA), Letters(rowB)), Edits(rowA, rowB));
            }
        }
    }

    [Fact]
    public void A_long_gap_is_anchored_on_shorter_matches()
    {
        var random = new Randomizer(3);
        var shared = random.Letters(12);
        var a = shared + new string('A', 40);
        var b = new string('C', 40) + shared;

        var alignment = GenomeAligner.Align(a, b, minLength: 20, shortGap: 10);

        Assert.Empty(alignment.Chain);
        Assert.Equal(new string('-', 40) + a, alignment.AlignedA);
    }

    [Theory]
    [InlineData("A")]
    [InlineData("ACGTT")]
    public void Repeats_without_a_unique_match_differ_only_by_their_lengths(string unit)
    {
        var a = string.Concat(Enumerable.Repeat(unit, 4000 / unit.Length));

        var alignment = GenomeAligner.Align(a, a + a[..100]);

        Assert.Empty(alignment.Matches);
        Assert.Equal(100, Edits(alignment.AlignedA, alignment.AlignedB));
    }

    [Fact]
    public void The_mitochondria_come_close_to_their_edit_distance()
    {
        var human = TestData.Sequences("mitochondria/human.fasta")[0];
        var orangutan = TestData.Sequences("mitochondria/orangutan.fasta")[0];

        var alignment = GenomeAligner.Align(human, orangutan);

        Assert.InRange(Edits(alignment.AlignedA, alignment.AlignedB), 3315, 3315 * 1.02);
    }

    [Theory]
    [InlineData("AC-T", 10, "'-'")]
    [InlineData("ACGT", -1, "0 to 10,000")]
    [InlineData("ACGT", 10_001, "0 to 10,000")]
    public void Bad_input_is_refused(string b, int shortGap, string expected)
    {
        var error = Assert.Throws<ClassicsInputException>(() => GenomeAligner.Align("ACGT", b, 2, shortGap));

        Assert.Contains(expected, error.Message);
    }

    /// <summary>The rows between the matches, each of which must stand in columns of its own.</summary>
    private static IEnumerable<(string, string)> Gaps(GenomeAlignment alignment)
    {
        var (columnsA, columnsB) = (Columns(alignment.AlignedA), Columns(alignment.AlignedB));
        var start = 0;
        foreach (var match in alignment.Chain)
        {
            var first = columnsA[match.StartA];
            Assert.Equal(first, columnsB[match.StartB]);
            Assert.Equal(first + match.Length - 1, columnsA[match.EndA - 1]);
            Assert.Equal(first + match.Length - 1, columnsB[match.EndB - 1]);
            yield return (alignment.AlignedA[start..first], alignment.AlignedB[start..first]);
            start = first + match.Length;
        }

        yield return (alignment.AlignedA[start..], alignment.AlignedB[start..]);
    }

    private static int HeaviestTotal(List<Mum> matches)
    {
        var totals = new List<(Mum Last, int Total)>();
        foreach (var match in matches)
        {
            var before = totals.Where(chain => Precedes(chain.Last, match)).Select(chain => chain.Total);
            totals.Add((match, match.Length + before.DefaultIfEmpty().Max()));
        }

        return totals.Select(chain => chain.Total).DefaultIfEmpty().Max();
    }

    private static bool Precedes(Mum first, Mum second) => first.EndA <= second.StartA && first.EndB <= second.StartB;

    private static int[] Columns(string row) => [.. Enumerable.Range(0, row.Length).Where(i => row[i] != '-')];

    private static string Letters(string row) => row.Replace("-", "");

    private static int Edits(string rowA, string rowB) => rowA.Zip(rowB).Count(pair => pair.First != pair.Second);
}
