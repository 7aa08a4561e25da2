using System.Text;
using Bogus;

namespace Tkf91.Assignments.Classics;

/// <summary>Sequences for cases, the same for the same seed.</summary>
internal static class RandomLetters
{
    public const string Dna = "ACGT";
    public const string AminoAcids = "ACDEFGHIKLMNPQRSTVWY";

    public static string Letters(this Randomizer random, int length, string alphabet = Dna) =>
        random.String2(length, alphabet);

    /// <summary>A copy in which that share of the letters is replaced by others.</summary>
    /// <param name="gaps">The chance that a gap starts at a letter. Half are insertions, and half deletions.</param>
    /// <param name="longestGap">Each length up to this one is as likely.</param>
    public static string Mutated(
        this Randomizer random,
        string original,
        double replaced,
        double gaps = 0,
        int longestGap = 1,
        string alphabet = Dna
    )
    {
        var copy = new StringBuilder(original.Length);
        for (var index = 0; index < original.Length; index++)
        {
            var chance = random.Double();
            if (chance < gaps / 2)
            {
                index += random.Int(1, longestGap) - 1;
                continue;
            }

            if (chance < gaps)
                copy.Append(random.Letters(random.Int(1, longestGap), alphabet));

            copy.Append(random.Double() < replaced ? random.OtherThan(original[index], alphabet) : original[index]);
        }

        return copy.ToString();
    }

    public static char OtherThan(this Randomizer random, char letter, string alphabet = Dna) =>
        alphabet[(alphabet.IndexOf(letter) + random.Int(1, alphabet.Length - 1)) % alphabet.Length];
}
