using System.Buffers;

namespace Tkf91.Reference.Model;

/// <summary>The alphabet, in the order of π.</summary>
internal static class Dna
{
    public const string Letters = "ACGT";
    public const char Gap = '-';

    private static readonly SearchValues<char> LetterSet = SearchValues.Create(Letters);

    /// <summary>0 to 3 for A, C, G and T, whose character codes happen to differ in just these bits.</summary>
    public static int Code(char letter) => ((letter >> 1) ^ (letter >> 2)) & 3;

    public static void Validate(string sequence, string name)
    {
        ArgumentNullException.ThrowIfNull(sequence, name);
        if (sequence.Length > Tkf91Model.MaxLength)
        {
            throw new Tkf91InputException(
                $"sequence {name} has {sequence.Length} letters, and the limit is {Tkf91Model.MaxLength}; align it in parts."
            );
        }

        var index = sequence.AsSpan().IndexOfAnyExcept(LetterSet);
        if (index >= 0)
        {
            throw new Tkf91InputException(
                $"sequence {name} has {Describe(sequence[index])} at position {index + 1}; only upper-case A, C, G and T are letters of the model."
            );
        }
    }

    public static string Describe(char character) =>
        character is > ' ' and <= '~' ? $"'{character}'" : $"U+{(int)character:X4}";
}
