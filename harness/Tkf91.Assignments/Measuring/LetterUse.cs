using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Pairs;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Measuring;

/// <summary>Varies one letter at a time, to find an end of a sequence that changes nothing.</summary>
internal static class LetterUse
{
    private const int PairsAsked = 10;

    public static Reading? FindIgnored(Probes probes)
    {
        var pairs = Probes
            .RandomPairs(probes.Settings[0], count: 8 * PairsAsked, seed: 1)
            .Where(pair => pair is { A.Length: >= 3, B.Length: >= 3 })
            .Take(PairsAsked)
            .ToList();
        bool Counts(Func<Pair, Pair> vary) =>
            pairs.Exists(pair =>
                probes.Ask([pair, vary(pair)]) is not [var before, var after] || !before.Value.Equals(after.Value)
            );

        Func<Pair, Pair> InA(Index place) => pair => pair with { A = WithOtherLetter(pair.A, place) };
        Func<Pair, Pair> InB(Index place) => pair => pair with { B = WithOtherLetter(pair.B, place) };
        string[] ofA = [Rules.LeftBorder, Rules.Deletion, Rules.Pair];
        string[] ofB = [Rules.TopBorder, Rules.Pair, Rules.Insertion];

        return (Counts(InA(0)), Counts(InA(^1)), Counts(InB(0)), Counts(InB(^1))) switch
        {
            (false, true, true, true) when Counts(InA(1)) => First("letter of A", ofA),
            (true, true, false, true) when Counts(InB(1)) => First("letter of B", ofB),
            (false, true, false, true) when Counts(InA(1)) && Counts(InB(1)) => First(
                "letter of each sequence",
                [.. ofA.Union(ofB)]
            ),
            _ => null,
        };
    }

    private static string WithOtherLetter(string sequence, Index place)
    {
        var letters = sequence.ToCharArray();
        letters[place] = Dna.Letters[(Dna.Code(letters[place]) + 1) % Dna.Letters.Length];
        return new(letters);
    }

    private static Reading First(string letter, string[] rules)
    {
        var message =
            $"The result never depends on the first {letter}, though it does on the second and the last. So letters are "
            + "taken one position too late, or the first is skipped. The formulas count positions from 1, and strings from 0.";
        return new(FindingCodes.FirstWrongCell, message, [.. rules]);
    }
}
