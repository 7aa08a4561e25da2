using Bogus;
using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Classics.Blast;
using Tkf91.Classics.Scoring;
using Tkf91.Grader.Records;
using static Tkf91.Assignments.Classics.CaseKind;

namespace Tkf91.Assignments.Blast;

/// <summary>The patterns are those of <see cref="DnaPatterns"/>.</summary>
internal static class BlastCases
{
    private static readonly BlastSettings Usual = new(Substitutions.Simple(2, -3), 11, 22, DropOff: 20, MinScore: 36);

    public static IEnumerable<CaseKind> Kinds =>
        [
            new("dna", "Matches in DNA, with one exact word or many.", Share: 3, random =>
                [
                    .. Numbered("copy", 2, () => Dna(random, 11, "WW")),
                    .. Numbered("words", 5, () => Dna(random, 11, "WmmxWWxr", "RxWxR")),
                ]
            ),
            new("drop-off", "Dips that an extension must cross, and dips at which it must stop.", Share: 3, random =>
                [
                    .. Numbered("shallow", 3, () => Dna(random, "WxxxRxRxxxRxR", "RxRxxxRxRxxxW")),
                    .. Numbered("deep", 3, () => Dna(random, "WxRxRxxxxRxRxR", "RxRxRxxxmxxxRxRxW", "RxWxxxxRxRxR")),
                    .. Numbered("two-on-a-diagonal", 3, () => Dna(random, "WxRxRxxxxxxxRxRxW", "WWm")),
                ]
            ),
            new("limits", "Matches at the least score and just below, and ones without a word.", Share: 2, random =>
                Numbered("limits", 6, () => Dna(random, DnaPatterns.Barely, "Wxr", "RxRxRxR", "RxWxR"))
            ),
            new("places", "Words at the ends of sequences, across two records, and repeated.", Share: 2, random =>
                [.. Numbered("ends", 4, () => Ends(random)), .. Numbered("repeated", 4, () => Repeated(random))]
            ),
            new("proteins", "Neighbourhood words under BLOSUM62, at the threshold and around it.", Share: 4, random =>
                [.. Numbered("neighbours", 5, () => Neighbours(random)), .. Numbered("family", 4, () => Family(random))]
            ),
            new("real", "A piece of one primate's mitochondrial DNA, among those of others.", Share: 1, random =>
                Numbered("primates", 4, () => Primates(random))
            ),
            new("empty", "The query, a record or the database is empty, or shorter than a word.", Share: 1, random =>
                [
                    ("query", Planting.Line("", [random.Letters(20)], Usual)),
                    ("short", Planting.Line(random.Letters(7), [random.Letters(20), random.Letters(3)], Usual)),
                    ("database", Planting.Line(random.Letters(20), [], Usual)),
                    .. Numbered("record", 1, () => AfterEmpty(random.Letters(25))),
                ]
            )
            {
                IsMinor = true,
            },
        ];

    /// <summary>Ten records with that many letters. All count as existing, which spares local alignments.</summary>
    public static Values Timed(Randomizer random, int letters, bool related)
    {
        var query = random.Letters(300);
        string Record(int length) =>
            related
                ? random.Letters(length - 100) + random.Mutated(query.Substring(random.Int(0, 200), 100), 0.1)
                : random.Letters(length);

        var line = Planting.Line(query, Enumerable.Repeat(letters / 10, 10).Select(Record), Usual);
        return line.With(new() { [SearchLine.Existing] = 10 });
    }

    private static Values Dna(Randomizer random, params string[] patterns) => Dna(random, random.Int(7, 11), patterns);

    private static Values Dna(Randomizer random, int wordLength, params string[] patterns)
    {
        var dna = new DnaPatterns(random, wordLength);
        return new Planting(random, dna.Settings).With([.. patterns.Select(dna.Scores)]).Line();
    }

    /// <summary>The only words are the first and the last. One match is also split between two records.</summary>
    private static Values Ends(Randomizer random)
    {
        var dna = new DnaPatterns(random, random.Int(7, 11));
        var planting = new Planting(random, dna.Settings);
        var first = planting.Letters(dna.Scores("WxRxR"));
        var last = planting.Letters(dna.Scores("RxRxW"));
        var cut = dna.Settings.WordLength / 2;
        string[] records = [first.Record, last.Record, planting.Flank() + first.Record[..cut], first.Record[cut..]];
        return Planting.Line(first.Query + planting.Flank() + last.Query, records, dna.Settings);
    }

    /// <summary>The query has one piece twice, and so has a record.</summary>
    private static Values Repeated(Randomizer random)
    {
        var dna = new DnaPatterns(random, random.Int(7, 11));
        var planting = new Planting(random, dna.Settings);
        var (piece, copy) = planting.Walled(dna.Scores("RxWxR"));
        return Planting.Line(piece + planting.Flank() + piece, [copy, copy + copy], dna.Settings);
    }

    /// <summary>In BLOSUM62 only different letters score 3 or less, so only the last match has an exact word.</summary>
    private static Values Neighbours(Randomizer random)
    {
        static int[] Around(int word) => [3, 2, 3, 1, 4, 3, word - 7, 1, 3, 2, 3];

        var threshold = random.Int(10, 12);
        var settings = Planting.Protein(wordLength: 3, threshold, dropOff: random.Int(7, 10), minScore: 25);
        return new Planting(random, settings)
            .With(Around(threshold - 1), Around(threshold), Around(threshold + 1), [6, 5, 6, 5, 6])
            .Line();
    }

    private static Values Family(Randomizer random)
    {
        const string Letters = RandomLetters.AminoAcids;
        var query = random.Letters(random.Int(30, 50), Letters);
        var records = Enumerable.Range(3, 4).Select(tenths => random.Mutated(query, tenths / 10.0, 0.04, 3, Letters));
        var (wordLength, threshold) = random.Bool(0.75f) ? (3, 11) : (2, 8);
        return Planting.Line(query, records, Planting.Protein(wordLength, threshold, dropOff: 16, minScore: 30));
    }

    private static Values Primates(Randomizer random)
    {
        var start = random.Int(30, 700);
        var primates = random.ListItems(RealSequences.In("primates.fasta"), 7);
        var records = primates.Skip(1).Select(primate => primate.Letters.Substring(start - random.Int(0, 30), 120));
        return Planting.Line(primates[0].Letters.Substring(start, 70), records, Usual);
    }

    private static Values AfterEmpty(string query) => Planting.Line(query, ["", query], Usual);
}
