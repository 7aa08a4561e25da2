using System.Text;
using Bogus;

namespace Tkf91.Classics.Tests;

internal static class RandomSequences
{
    public static string Letters(this Randomizer random, int length, string alphabet = "ACGT") =>
        random.String2(length, alphabet);

    /// <summary>A copy in which those shares of the letters are replaced by others, and lost or followed by one.</summary>
    public static string Mutated(
        this Randomizer random,
        string original,
        double replaced,
        double gaps = 0,
        string alphabet = "ACGT"
    )
    {
        var copy = new StringBuilder(original.Length);
        foreach (var letter in original)
        {
            if (random.Double() < gaps / 2)
                continue;

            var other = alphabet[(alphabet.IndexOf(letter) + random.Int(1, alphabet.Length - 1)) % alphabet.Length];
            copy.Append(random.Double() < replaced ? other : letter);
            if (random.Double() < gaps / 2)
                copy.Append(random.Letters(1, alphabet));
        }

        return copy.ToString();
    }
}
