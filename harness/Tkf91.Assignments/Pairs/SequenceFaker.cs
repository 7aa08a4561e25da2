using Bogus;
using Tkf91.Reference;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Pairs;

/// <summary>Random DNA, the same for the same seed.</summary>
internal sealed class SequenceFaker(Randomizer random)
{
    private static readonly Tkf91Model Mammals = (
        ModelParameters.Standard with
        {
            Lambda = 0.099,
            Mu = 0.1,
            T = 0.15,
        }
    ).Model();

    public Randomizer Random => random;

    public string Letters(int length, string alphabet = Dna.Letters) => Random.String2(length, alphabet);

    /// <summary>A descendant in which about one letter in seven has changed, with few gaps.</summary>
    public string Relative(string ancestor) => Evolve(ancestor, Mammals);

    /// <summary>A descendant, cut or filled up to exactly <paramref name="length"/> letters.</summary>
    public string Relative(string ancestor, int length)
    {
        var relative = Relative(ancestor);
        return relative.Length >= length ? relative[..length] : relative + Letters(length - relative.Length);
    }

    /// <summary>
    /// A related pair whose last letters match, so that a cell left out at the end of a row, column or diagonal changes
    /// the score.
    /// </summary>
    public (string A, string B) EndingAlike(int n, int m)
    {
        var a = Letters(n);
        return (a, n > 1 && m > 1 ? Relative(a, m - 1) + a[^1] : Letters(m));
    }

    public string Evolve(string ancestor, Tkf91Model model) =>
        model.Evolve(ancestor, new Random(Random.Int(0))).Descendant;
}
