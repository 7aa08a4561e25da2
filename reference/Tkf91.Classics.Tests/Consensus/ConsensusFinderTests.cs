using Bogus;
using Tkf91.Classics.Consensus;
using Tkf91.Classics.Edits;

namespace Tkf91.Classics.Tests.Consensus;

public class ConsensusFinderTests
{
    // The sequences of Table 3 in Keith and Kroese, Sequence Alignment by Rare Event Simulation (2004).
    private static readonly string[] Table3 =
    [
        "TCCTTGTGCGTATAAACTAATACACCAGTCTTGTAACCGAAGATGAAAAACCTTTTT",
        "TCCTTGTAGTATAAACTAATACACCAGTCTTGTCGCCGGAGATGAAAAACCTTTTT",
        "TCCTTGTGCGTATAAACTAATACACCAGTCTTGTAACCGAAGATGAAAAACCTTTTT",
        "TCCTTGTAGTATAAACTAATACACCCGTCTTGACGCCGGAGATGAAAAACCTTTTT",
        "TCCTTGTAGTAGAACTAATACACCAGTCGTGTAACCGGAGATGAAAAACCTTTTT",
        "TCCTTGTAGTAGAACTAATACACCAGTCTTGTAACCGGAGATGAAAAACCTTTTT",
        "TCCTTGTGCGTATAAACTAATACACCAGTCTTGACGCCGGAGATGAAAAACCTTTTT",
        "TCCTTGTAGTATAAACTAATACACCAGTCTTGTAAGCCGGAGATGAAAAACCTTTTT",
        "TCCTTGTGCGTATAAACTAATACACCAGTCTTGTAACCGGAGATGCAAAACCTTTTT",
        "TCCTTGTAGTATAAACTAATACACCAGTCTTGTAAGCCGGAGATGAAAAACCTTTTT",
        "TCCTTGTGCGTATAAACTAATACACCAGTCTTGTAACCGAAGATGAAAAACCTTTTT",
        "TCCTTGTAGTATAAACTAATACACCAGTCTTGTAAGCCGGAGATGAAAAACCTTTTT",
        "TCCTTGTAGTATAAACTAATACACCAGTCTTGTAAGCCGGAGATGAAAAACCTTTTT",
        "TCCCCGAGTATAGACTAACACACCAGTCTTGTAAGCCGGAGATGAAAAACCTTTTT",
        "TCCTTGTGGTATAGACTAATACACCAGTCTTGCAAACCGAAGATGAGAACCTTTTT",
        "TCCTTGTAGTACAACTAACACACCAGTCTTGTAACCGGAGATGAAAAACCTTTCT",
    ];

    [Fact]
    public void Every_confirmed_cost_is_found_and_is_the_least_of_all_prefixes()
    {
        Assert.All(TestData.Answers("consensus"), line =>
        {
            string[] sequences = [.. line["sequences"].AsArray().Select(sequence => (string)sequence)];

            var found = ConsensusFinder.Find(sequences, seed: 1);

            Assert.Equal((int)line["cost"], found.Cost);
            Assert.Equal(found.Cost, Cost(found.Consensus, sequences));
            Assert.Equal(found.Cost, Cost(new ExhaustiveConsensus(sequences).Best(), sequences));
            Assert.InRange(found.LowerBound, 0, found.Cost);
        });
    }

    [Fact]
    public void One_plain_run_reaches_49_on_the_slides_table()
    {
        var search = ConsensusFinder.PlainRun(Table3, seed: 1, ConsensusFinder.Defaults);

        Assert.Equal(49, Cost(search.Best, Table3));
    }

    [Fact]
    public void The_walk_through_prefixes_finds_what_trying_every_string_does()
    {
        var random = new Randomizer(1);
        List<string> all = [""];
        for (var index = 0; all[index].Length < 8; index++)
            all.AddRange([all[index] + 'A', all[index] + 'C']);

        for (var trial = 0; trial < 40; trial++)
        {
            string[] sequences = [.. Enumerable.Range(0, 4).Select(_ => random.Letters(random.Int(0, 6), "AC"))];

            var best = new ExhaustiveConsensus(sequences).Best();

            Assert.Equal(all.Min(candidate => Cost(candidate, sequences)), Cost(best, sequences));
        }
    }

    [Theory]
    [InlineData("CGTACG ACGACG ACGTAC", "ACGTACG")]
    [InlineData("MKVLAT MKWLAT MKVLQT EKVLAT", "MKVLAT")]
    [InlineData("GATTACA", "GATTACA")]
    [InlineData("  ", "")]
    public void It_may_be_longer_than_all_or_empty_and_of_any_letters(string sequences, string expected) =>
        Assert.Equal(expected, ConsensusFinder.Find(sequences.Split(' '), seed: 1).Consensus);

    [Fact]
    public void Too_much_or_nothing_is_refused()
    {
        static string Refusal(params IEnumerable<string> sequences) =>
            Assert.Throws<ClassicsInputException>(() => ConsensusFinder.Find([.. sequences], seed: 1)).Message;

        Assert.Contains("at least one", Refusal());
        Assert.Contains("centre-star", Refusal("A", new string('A', 201)));
        Assert.Contains("centre-star", Refusal(Enumerable.Repeat("", 4001)));
        Assert.Contains("40 kinds", Refusal(string.Concat(Enumerable.Range('0', 40).Select(code => (char)code))));
    }

    private static int Cost(string consensus, string[] sequences) =>
        sequences.Sum(sequence => PlainEdits.Table(consensus, sequence)[consensus.Length, sequence.Length]);
}
