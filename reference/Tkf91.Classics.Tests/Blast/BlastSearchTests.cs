using Bogus;
using Tkf91.Classics.Blast;
using Tkf91.Classics.Scoring;

namespace Tkf91.Classics.Tests.Blast;

public class BlastSearchTests
{
    private static readonly BlastSettings Dna = new(Substitutions.Simple(2, -3), 11, 0, DropOff: 22, MinScore: 30);
    private static readonly BlastSettings Protein = new(Substitutions.Blosum62, 3, 11, DropOff: 16, MinScore: 20);

    [Theory]
    [InlineData("AC")]
    [InlineData("ACGTACGTACGTN")]
    [InlineData("ACDEFGHIKLMNPQRSTVWYX")]
    public void The_segments_are_those_of_comparing_every_word_with_every_word(string alphabet)
    {
        var random = new Randomizer(1);
        for (var trial = 0; trial < 60; trial++)
        {
            var usual = alphabet.Contains('W')
                ? Protein with
                {
                    WordLength = random.Int(1, 4),
                    Threshold = random.Int(8, 14),
                }
                : Dna with
                {
                    WordLength = random.Int(1, 11),
                    BothStrands = true,
                };
            var settings = usual with { DropOff = random.Int(0, 15), MinScore = random.Int(1, 25) };
            string[] queries = [random.Letters(trial, alphabet), "", random.Letters(15, alphabet)];
            string[] database = [random.Mutated(queries[0], 0.15, 0.03, alphabet), queries[2], "", "A"];

            var found = BlastSearch.Find(queries, database, settings).Segments;

            Assert.Equal(
                Naive(queries, database, settings).ToHashSet(),
                [.. found.Select(s => s with { Identities = 0 })]
            );
            Assert.Equal(found.Count, found.Distinct().Count());
        }
    }

    [Theory]
    [InlineData(1, 50)]
    [InlineData(6, 2500)]
    [InlineData(31, 2500)]
    [InlineData(9, 40_000)]
    public void The_table_of_words_accepts_what_the_automaton_does(int wordLength, int letters)
    {
        var random = new Randomizer(2);
        var scores = new LetterScores(Dna.Substitutions);
        var query = random.Letters(letters);
        var queries = new CodedSequences([query, "NN", query[..40]], scores, "query").Codes;
        var text = new CodedSequences([random.Mutated(query, 0.03), "ANA"], scores, "record").Codes;

        var automaton = Neighbourhood.Automaton(queries, scores, wordLength, threshold: 2 * wordLength);

        Assert.NotEmpty(Hits(automaton, text));
        Assert.Equal(Hits(automaton, text), Hits(new WordTable(queries, wordLength), text));
    }

    [Fact]
    public void A_word_is_found_wherever_it_lies_among_the_blocks_of_the_scan()
    {
        const string Word = "CGTTGCATGCC";
        foreach (var start in new[] { 12, 11, 2, 1 }.Select(before => WordIndex.Block - before))
        {
            string[] text = [new string('N', start) + Word];

            var result = BlastSearch.Find(text, text, Dna with { MinScore = 22 });

            Assert.Equal([new BlastSegment(0, 0, start, start, 11, 22, 11, false)], result.Segments);
            Assert.Equal(1, result.Hits);
        }
    }

    [Fact]
    public void Case_and_U_do_not_matter_and_N_equals_nothing()
    {
        var result = BlastSearch.Find(["acguugcaugccNgatta"], ["ACGTTGCATGCCNGATTA"], Dna);

        Assert.Equal([new BlastSegment(0, 0, 0, 0, 18, 31, 17, false)], result.Segments);
    }

    [Theory]
    [InlineData(0, 11)]
    [InlineData(16_500, 11)]
    [InlineData(500_000, 12)]
    [InlineData(5_000_000, 14)]
    public void Words_of_DNA_grow_with_the_input(int letters, int expected) =>
        Assert.Equal(expected, BlastSettings.For(Dna.Substitutions, letters, letters).WordLength);

    [Fact]
    public void The_usual_least_score_is_seldom_reached_by_chance()
    {
        var random = new Randomizer(3);
        var settings = BlastSettings.For(Dna.Substitutions, 2000, 2000);

        var lucky = Enumerable
            .Range(0, 100)
            .Count(_ => BlastSearch.Find([random.Letters(2000)], [random.Letters(2000)], settings).Segments.Any());

        Assert.InRange(lucky, 0, 10);
    }

    [Fact]
    public void A_long_homopolymer_is_refused_unless_repeated_words_are_left_out()
    {
        string[] run = [new('A', 100_010)];

        var error = Assert.Throws<ClassicsInputException>(() => BlastSearch.Find(run, run, Dna));
        var result = BlastSearch.Find(run, run, Dna with { MaxRepeats = 1000 });

        Assert.Contains("10,000,000,000 hits", error.Message);
        Assert.Equal((0, 100_000), (result.Hits, result.SkippedWords));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Assert.Contains("Character 3 of record 1", Refusal(Dna, "AC-T"));
        Assert.Contains("U+00C4", Refusal(Protein, "Ä"));
        Assert.Contains("1 to 31", Refusal(Dna with { WordLength = 32 }));
        Assert.Contains("1 to 5", Refusal(Protein with { WordLength = 0 }));
        Assert.Contains("drop-off", Refusal(Dna with { DropOff = -1 }));
        Assert.Contains("least score", Refusal(Dna with { MinScore = 0 }));
        Assert.Contains("strand", Refusal(Protein with { BothStrands = true }));
        Assert.Contains("whole numbers", Refusal(Dna with { Substitutions = Substitutions.Simple(1.5, -3) }));
        Assert.Contains("on average", Refusal(Dna with { Substitutions = Substitutions.Simple(3, -1) }));

        static string Refusal(BlastSettings settings, string record = "ACGT") =>
            Assert.Throws<ClassicsInputException>(() => BlastSearch.Find(["ACGT"], [record], settings)).Message;
    }

    [Fact]
    public void The_sensitivity_is_the_detected_matches_over_the_existing()
    {
        var random = new Randomizer(4);
        var query = random.Letters(80);
        var withoutAWord = string.Concat(query.Select((letter, i) => i % 10 == 0 ? 'N' : letter));
        var reversed = NaiveBlast.ReverseComplement(query) + random.Letters(200);
        var settings = Dna with { MinScore = 50, BothStrands = true };

        var sensitivity = BlastSensitivity.Measure(
            [query],
            [query, withoutAWord, reversed, random.Letters(80)],
            settings,
            GapCost.Affine(5, 2)
        );

        Assert.Equal((2, 3, 2.0 / 3), (sensitivity.Detected, sensitivity.Existing, sensitivity.Ratio));
    }

    [Fact]
    public void On_real_genes_the_sensitivity_is_as_the_manual_states()
    {
        var lines = TestData.Text("sequences/primates.fasta").Split('\n');
        string[] pieces = [.. lines.Where(line => line is [not '>', ..])];
        var human = TestData.Sequences("mitochondria/human.fasta");
        var settings = Dna with { MinScore = 35, BothStrands = true };

        var sensitivity = BlastSensitivity.Measure(pieces, human, settings, GapCost.Affine(5, 2));

        Assert.Equal(new(Detected: 111, Existing: 133), sensitivity);
    }

    private static IEnumerable<BlastSegment> Naive(string[] queries, string[] database, BlastSettings settings) =>
        from query in queries.Index()
        from record in database.Index()
        from isReverse in new[] { false, settings.BothStrands }.Distinct()
        let strand = isReverse ? NaiveBlast.ReverseComplement(record.Item) : record.Item
        from found in new NaiveBlast(settings).Find(query.Item, strand)
        let start = isReverse ? strand.Length - found.RecordStart - found.Length : found.RecordStart
        select new BlastSegment(
            query.Index,
            record.Index,
            found.QueryStart,
            start,
            found.Length,
            found.Score,
            0,
            isReverse
        );

    private static List<(int, int)> Hits(WordIndex words, byte[] text)
    {
        var lists = new int[text.Length];
        words.Scan(text, lists);
        var hits = new List<(int, int)>();
        for (var end = 0; end < text.Length; end++)
        {
            for (var list = lists[end]; list != WordIndex.Nothing; list = words[list].Rest)
                hits.Add((end, words[list].Position));
        }

        return hits;
    }
}
