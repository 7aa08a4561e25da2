using Bogus;
using Tkf91.Assignments.Classics;
using Tkf91.Classics.Scoring;
using static Tkf91.Assignments.Classics.CaseKind;
using static Tkf91.Assignments.Pairwise.PairMaker;
using static Tkf91.Classics.Scoring.GapCost;
using static Tkf91.Classics.Scoring.Substitutions;
using Lines = System.Collections.Generic.IEnumerable<(string, Tkf91.Grader.Records.Values)>;

namespace Tkf91.Assignments.Pairwise;

/// <summary>The cases of one seed. Each mistake that is known has pairs that are built to show it.</summary>
internal sealed class PairwiseCases(Randomizer random, bool isLocal)
{
    // Longer than any sequence that gets a list. A line keeps only as many costs as it needs.
    private const int Listable = 100;

    private readonly PairMaker make = new(random, isLocal);

    public static IEnumerable<CaseKind> Kinds(bool isLocal)
    {
        CaseKind Kind(string name, string purpose, double share, Func<PairwiseCases, Lines> lines) =>
            new(name, purpose, share, random => lines(new(random, isLocal)));

        return
        [
            Kind("linear", "Short DNA, where each dash costs the same.", 2, cases => cases.Linear()),
            Kind("affine", "A cost for each gap, with and without one for each dash.", 3, cases => cases.Opened()),
            Kind("ends", "One sequence starts or ends before the other.", 2, cases => cases.Ends()),
            Kind("opposite-gaps", "A gap in one row beside a gap in the other.", 1, cases => cases.Opposite()),
            Kind("proteins", "Amino acids under BLOSUM62 and PAM250.", 2, cases => cases.Proteins()),
            Kind("convex", "A list of costs that grow with the logarithm of the length.", 2, cases => cases.Convex()),
            Kind("arbitrary", "Any list of costs, also where two gaps cost less than one.", 2, cases => cases.Any()),
            Kind("long", "Primates' DNA, long gaps and large scores.", 2, cases => cases.Long()),
            Kind("empty", "Empty sequences, and those with no letter in common.", 1, cases => cases.Empty()) with
            {
                IsMinor = true,
            },
        ];
    }

    private Lines Linear() =>
        [
            ("lecture", Line(("PQRAXABCSTVQ", "XYAXBACSLL"), Simple(2, -2), Affine(0, 1))),
            .. Numbered("related", 6, () => Line(make.Related(16), Dna(), Affine(0, random.Int(1, 3)))),
            .. Numbered("unrelated", 4, () =>
                Line(make.Unrelated(random.Int(1, 12), 9), Dna(), Affine(0, random.Int(1, 3)))
            ),
        ];

    private Lines Opened() =>
        [
            .. Numbered("related", 6, () => Line(make.Related(30), Dna(), AnyAffine())),
            .. Numbered("one-gap", 3, () => Line(make.Differing(make.Some(2, 5), ""), Simple(4, -3), AnyAffine())),
            .. Numbered("unrelated", 5, () =>
                Line(make.Unrelated(random.Int(20, 40), 30), Simple(5, -4), Affine(random.Int(2, 6), 1))
            ),
            .. Numbered("constant", 3, () => Line(make.Related(30), Dna(), Affine(random.Int(2, 7), 0))),
            .. Numbered("fractions", 3, () => Line(make.Related(24), Simple(1.5, -1.25), Affine(2.6, 0.3))),
        ];

    private Lines Ends() =>
        [
            .. Numbered("start", 3, () => Line(make.WithEnds((Run("T"), ""), ("", "")), Dna(), AnyAffine())),
            .. Numbered("end", 3, () => Line(make.WithEnds(("", ""), (Run("T"), "")), Dna(), AnyAffine())),
            .. Numbered("both", 3, () => Line(make.WithEnds((Run("T"), ""), ("", Run("G"))), Dna(), AnyAffine())),
            .. Numbered("inside", 2, () => Line(make.Unrelated(random.Int(1, 3), 50), Dna(), AnyAffine())),
        ];

    private Lines Opposite()
    {
        // Nothing else matches N or X, so no pair of letters can slip between their two gaps.
        var harsh = Simple(5, -30);
        return
        [
            .. Numbered("start", 3, () => Line(make.WithEnds((Run("N"), Run("X")), ("", "")), harsh, AnyAffine())),
            .. Numbered("end", 2, () => Line(make.WithEnds(("", ""), (Run("N"), Run("X"))), harsh, AnyAffine())),
            .. Numbered("middle", 4, () => Line(make.Differing(Run("N"), Run("X")), harsh, AnyAffine())),
            .. Numbered("listed", 3, () => Line(make.Differing(Run("N"), Run("X")), harsh, List(q => 3 + q / 2))),
        ];
    }

    private Lines Proteins() =>
        [
            .. Numbered("blosum", 4, () => Line(make.Related(50, RandomLetters.AminoAcids), Blosum62, Affine(11, 1))),
            .. Numbered("pam", 4, () => Line(make.Related(50, RandomLetters.AminoAcids), Pam250, Affine(10, 2))),
            .. Numbered("listed", 2, () => Line(make.Related(28, RandomLetters.AminoAcids), Blosum62, AnyLogarithm())),
        ];

    private Lines Convex() =>
        [
            .. Numbered("related", 6, () => Line(make.Related(26), Dna(), AnyLogarithm())),
            .. Numbered("long-gap", 3, () =>
                Line(make.Differing(make.Some(18, 30), ""), Simple(4, -4), AnyLogarithm())
            ),
        ];

    private Lines Any() =>
        [
            .. Numbered("random", 5, () => Line(make.Related(24), Dna(), List(_ => random.Int(1, 14)))),
            .. Numbered("codons", 3, () => Line(make.Related(26), Dna(), List(q => q % 3 == 0 ? 2 + q / 3 : 8 + q))),
            .. Numbered("squares", 5, () => Line(make.Differing(Run("N"), ""), Simple(9, -20), List(q => q * q))),
            .. Numbered("overhang", 2, () => Line(make.WithEnds((Run("N"), ""), ("", "")), Dna(), List(q => q * q))),
        ];

    private Lines Long() =>
        [
            .. Numbered("primates", 2, () => Line(make.Primates(random.Int(300, 380)), Simple(2, -3), Affine(5, 2))),
            .. Numbered("shifted", 2, () => Line(Shifted(), Simple(3, -3), Affine(random.Int(4, 9), 1))),
            .. Numbered("long-gap", 1, () =>
                Line(make.Differing(make.Some(130, 150), "", side: 70), Simple(4, -4), Affine(9, 1))
            ),
            .. Numbered("large-scores", 2, () => Line(make.Related(150), Simple(700, -900), Affine(1500, 400))),
        ];

    private Lines Empty() =>
        [
            ("both", Line(("", ""), Dna(), AnyAffine())),
            ("a", Line(("", make.Some(6, 12)), Dna(), AnyAffine())),
            ("b", Line((make.Some(6, 12), ""), Dna(), AnyAffine())),
            ("a-listed", Line(("", make.Some(6, 12)), Dna(), List(q => q * q))),
            ("b-listed", Line((make.Some(6, 12), ""), Dna(), List(q => q * q))),
            ("nothing-in-common", Line((make.Some(4, 9, "AC"), make.Some(4, 9, "GT")), Dna(), AnyAffine())),
        ];

    /// <summary>The lengths are about equal, yet the best path lies far from the main diagonal.</summary>
    private (string, string) Shifted() => make.WithEnds((make.Some(70, 90), ""), ("", make.Some(70, 90)), shared: 180);

    private string Run(string letter) => make.Some(2, 5, letter);

    private Substitutions Dna() => Simple(random.Int(2, 5), -random.Int(1, 4));

    private GapCost AnyAffine() => Affine(random.Int(2, 8), random.Int(1, 2));

    // With three decimals, two scores are equal or clearly apart, even for a solution in single precision.
    private GapCost AnyLogarithm()
    {
        var exact = Logarithmic(random.Int(2, 7), random.Int(1, 4));
        return List(length => Math.Round(exact.Of(length), 3));
    }

    private static GapCost List(Func<int, double> cost) => Listed(Enumerable.Range(1, Listable).Select(cost));
}
