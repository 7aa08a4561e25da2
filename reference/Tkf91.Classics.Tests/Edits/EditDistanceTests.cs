using Bogus;
using Tkf91.Classics.Edits;

namespace Tkf91.Classics.Tests.Edits;

public class EditDistanceTests
{
    [Fact]
    public void Every_confirmed_answer_is_reproduced()
    {
        foreach (var line in TestData.Answers("edit-distance"))
        {
            var (a, b, distance) = ((string)line["a"], (string)line["b"], (int)line["distance"]);
            AssertShortest(a, b, distance);
            AssertTurns(a, b, distance, PlainEdits.Script(a, b));
        }
    }

    [Fact]
    public void The_mitochondria_are_as_far_apart_as_edlib_finds()
    {
        var human = TestData.Sequences("mitochondria/human.fasta")[0];
        AssertShortest(human, TestData.Sequences("mitochondria/orangutan.fasta")[0], 3315);
    }

    [Theory]
    [InlineData("AA")]
    [InlineData("AC")]
    [InlineData("ACGT")]
    [InlineData("\0-aAé漢\uffff")]
    public void Pairs_of_every_shape_agree_with_the_plain_table(string alphabet)
    {
        var random = new Randomizer(alphabet.Length);
        int[] lengths = [0, 1, 2, 63, 64, 65, 128, 200, 511, 512, 513, 577, 1024, 1100];
        foreach (var length in lengths)
        {
            var a = random.Letters(length, alphabet);
            var related = random.Mutated(a, random.Double(0, 0.3), random.Double(0, 0.3), alphabet);
            var cut = random.Int(0, related.Length);
            var other = random.Letters(random.Int(0, 700), alphabet);
            string[] partners = [a, related, other, related.Insert(cut, other), related[cut..] + related[..cut]];
            foreach (var b in partners)
                AssertShortest(a, b, PlainEdits.Table(a, b)[a.Length, b.Length]);
        }
    }

    [Fact]
    public void Every_UTF16_unit_is_a_character_of_its_own()
    {
        var all = string.Concat(Enumerable.Range(0, 65536).Select(code => (char)code));
        AssertShortest(all, all[1..40_000] + "\0" + all[40_001..], 2);
    }

    [Fact]
    public void Long_similar_texts_take_little_work()
    {
        var random = new Randomizer(1);
        var pieces = Enumerable.Range(0, 300).Select(_ => random.Letters(4000)).ToArray();

        // Each N is an edit that nothing can save.
        AssertShortest(string.Concat(pieces), string.Concat(pieces.Select(piece => "N" + piece[1..])), 300);
        AssertShortest(string.Concat(pieces), string.Join(new string('N', 7), pieces), 299 * 7);
    }

    [Fact]
    public void Texts_too_far_apart_for_their_length_are_refused()
    {
        var table = new EditTable(new string('A', 5000), new string('A', 4700) + new string('C', 300));

        Assert.Equal(300, DistanceSearch.Run(table, mostWork: 5000 * 300).Distance);
        var refusal = Assert.Throws<ClassicsInputException>(() => DistanceSearch.Run(table, mostWork: 5000 * 299));
        Assert.Contains("at most 299 edits", refusal.Message);
        Assert.Contains("genome-alignment", refusal.Message);
    }

    [Fact]
    public void Lengths_that_differ_by_too_much_are_refused() =>
        Assert.Throws<ClassicsInputException>(() => EditDistance.Of(new('A', 3_000_000), new('A', 1_000_000)));

    private static void AssertShortest(string a, string b, int distance)
    {
        Assert.Equal(distance, EditDistance.Of(b, a));
        AssertTurns(a, b, distance, EditDistance.Script(a, b));
    }

    private static void AssertTurns(string a, string b, int distance, EditScript script)
    {
        var (i, j) = (0, 0);
        foreach (var step in script.Transcript)
        {
            Assert.True(step is 'I' or 'D' || step == (a[i] == b[j] ? 'M' : 'R'));
            i += step == 'I' ? 0 : 1;
            j += step == 'D' ? 0 : 1;
        }

        Assert.Equal((a.Length, b.Length), (i, j));
        Assert.Equal((distance, distance), (script.Distance, script.Transcript.Count(step => step != 'M')));
    }
}
