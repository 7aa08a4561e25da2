using Bogus;
using Tkf91.Classics.Mums;

namespace Tkf91.Classics.Tests.Mums;

public class MumFinderTests
{
    [Fact]
    public void Every_confirmed_answer_is_reproduced_in_its_order()
    {
        foreach (var line in TestData.Answers("mums"))
        {
            var expected = line["matches"].AsArray().Select(row => new Mum((int)row[0], (int)row[1], (int)row[2]));

            Assert.Equal(expected, MumFinder.Find((string)line["a"], (string)line["b"], (int)line["minLength"]));
        }
    }

    [Theory]
    [InlineData("AC")]
    [InlineData("ACGT")]
    [InlineData("!ACDEFGHIKLMNPQRSTVWYacgt#$~")]
    public void The_matches_are_those_of_the_definition(string alphabet)
    {
        var random = new Randomizer(1);
        for (var trial = 0; trial < 400; trial++)
        {
            var a = Repetitive(random, random.Int(0, 60), alphabet);
            var b = trial % 3 == 0 ? Repetitive(random, 40, alphabet) : random.Mutated(a, 0.1, 0.05, alphabet);
            var minLength = random.Int(1, 5);

            Assert.Equal(ByDefinition(a, b, minLength), MumFinder.Find(a, b, minLength));
        }
    }

    [Fact]
    public void Suffixes_are_sorted_as_by_comparing_them()
    {
        var random = new Randomizer(2);
        var (fibonacci, shorter) = ("AC", "A");
        while (fibonacci.Length < 2000)
            (fibonacci, shorter) = (fibonacci + shorter, fibonacci);
        var texts = Enumerable.Range(0, 600).Select(length => Repetitive(random, length, "ACGT"[..(1 + length % 4)]));

        foreach (var text in texts.Append(fibonacci))
        {
            byte[] symbols = [.. text.Select(letter => (byte)letter), 0];
            int[] expected = [.. Enumerable.Range(0, symbols.Length)];
            Array.Sort(expected, (left, right) => symbols.AsSpan(left).SequenceCompareTo(symbols.AsSpan(right)));

            Assert.True(expected.AsSpan().SequenceEqual(SuffixArray.Of(symbols, 128)), text);
        }
    }

    [Fact]
    public void The_mitochondria_have_as_many_matches_as_MUMmer_finds()
    {
        var human = TestData.Sequences("mitochondria/human.fasta")[0];
        var orangutan = TestData.Sequences("mitochondria/orangutan.fasta")[0];

        Assert.Equal(130, MumFinder.Find(human, orangutan, 20).Count);
    }

    [Theory]
    [InlineData("A")]
    [InlineData("ACGTT")]
    public void A_long_repeat_matches_only_as_a_whole(string unit)
    {
        var repeat = string.Concat(Enumerable.Repeat(unit, 300_000 / unit.Length));

        Assert.Equal([new Mum(0, 0, 300_000)], MumFinder.Find(repeat, repeat, 20));
        Assert.Empty(MumFinder.Find(repeat, repeat + unit, 20));
    }

    [Theory]
    [InlineData("ACGT", 0, "at least 1")]
    [InlineData("AC\0T", 1, "Character 3 of B is U+0000")]
    [InlineData("ACGÄ", 1, "Character 4 of B is U+00C4")]
    public void Bad_input_is_refused(string b, int minLength, string expected)
    {
        var error = Assert.Throws<ClassicsInputException>(() => MumFinder.Find("ACGT", b, minLength));

        Assert.Contains(expected, error.Message);
    }

    [Fact]
    public void Too_many_letters_are_refused()
    {
        var half = new string('A', MumFinder.MaxLetters / 2 + 1);

        Assert.Contains(
            "100,000,002",
            Assert.Throws<ClassicsInputException>(() => MumFinder.Find(half, half, 20)).Message
        );
    }

    private static string Repetitive(Randomizer random, int length, string alphabet)
    {
        var text = "";
        while (text.Length < length)
            text += random.Bool(0.3f) ? text[random.Int(0, text.Length)..] : random.Letters(random.Int(1, 6), alphabet);
        return text[..length];
    }

    private static IEnumerable<Mum> ByDefinition(string a, string b, int minLength) =>
        from i in Enumerable.Range(0, a.Length)
        from j in Enumerable.Range(0, b.Length)
        where i == 0 || j == 0 || a[i - 1] != b[j - 1]
        let word = a.Substring(i, a.AsSpan(i).CommonPrefixLength(b.AsSpan(j)))
        where word.Length >= minLength && IsUnique(word, a) && IsUnique(word, b)
        select new Mum(i, j, word.Length);

    private static bool IsUnique(string word, string text) =>
        text.IndexOf(word, StringComparison.Ordinal) == text.LastIndexOf(word, StringComparison.Ordinal);
}
