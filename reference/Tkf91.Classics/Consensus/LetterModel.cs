using Tkf91.Classics.Chance;
using Tkf91.Classics.CrossEntropy;

namespace Tkf91.Classics.Consensus;

/// <summary>Draws a length, and then each position's letter on its own.</summary>
internal sealed class LetterModel : IModel<string>
{
    // The best consensus can be longer than the longest sequence, or shorter than the shortest.
    private const int Margin = 2;

    private readonly string alphabet;
    private readonly int shortest;
    private readonly Choices length;
    private readonly Choices letters;
    private readonly char[] buffer;

    /// <param name="sequences">They give the range of lengths, which are equally likely at first.</param>
    /// <param name="alphabet">The letters that can be drawn.</param>
    /// <param name="examples">Each position starts from their letter counts there, plus one.</param>
    public LetterModel(IReadOnlyList<string> sequences, string alphabet, IEnumerable<string> examples)
    {
        this.alphabet = alphabet;
        shortest = Math.Max(0, sequences.Min(sequence => sequence.Length) - Margin);
        var longest = sequences.Max(sequence => sequence.Length) + Margin;
        length = new(1, options: longest - shortest + 1);
        letters = new(longest, options: alphabet.Length);
        buffer = new char[longest];

        foreach (var example in examples.Concat(alphabet.Select(letter => new string(letter, longest))))
            CountLetters(example);
        letters.Refit(smoothing: 0);
    }

    public string Draw(SplitMix random)
    {
        var drawn = buffer.AsSpan(0, shortest + length.Draw(0, random));
        for (var position = 0; position < drawn.Length; position++)
            drawn[position] = alphabet[letters.Draw(position, random)];
        return new(drawn);
    }

    public void Refit(IReadOnlyList<string> elite, double smoothing)
    {
        foreach (var candidate in elite)
        {
            length.Count(0, candidate.Length - shortest);
            CountLetters(candidate);
        }

        length.Refit(smoothing);
        letters.Refit(smoothing);
    }

    private void CountLetters(string candidate)
    {
        for (var position = 0; position < candidate.Length; position++)
            letters.Count(position, alphabet.IndexOf(candidate[position]));
    }
}
