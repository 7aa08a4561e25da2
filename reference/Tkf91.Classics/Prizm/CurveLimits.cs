namespace Tkf91.Classics.Prizm;

/// <summary>Refuses what the estimate cannot do, or not in bearable time.</summary>
internal static class CurveLimits
{
    private const long MostWords = 50_000_000;

    public static void Check(string a, string b, CurveSettings settings)
    {
        settings.Check();
        CheckLetters(a, b);
        var wordLength = settings.WordLengthFor(b.Length);
        var sizes = $"The genomes have {a.Length:N0} and {b.Length:N0} letters";
        if (Math.Min(a.Length, b.Length) < wordLength)
            throw new ClassicsInputException($"{sizes}, and each needs a word of {wordLength}. Use local instead.");
        if (b.Length > 4L << 2 * wordLength)
            throw new ClassicsInputException($"{sizes}, so words of {wordLength} hit everywhere. Use longer words.");

        if ((long)(a.Length / settings.Window) * settings.Words * settings.Rounds > MostWords)
        {
            throw new ClassicsInputException(
                $"{sizes}, and these settings draw over {MostWords:N0} words for each level. "
                    + "Use longer windows, fewer words or fewer rounds."
            );
        }
    }

    public static void CheckLetters(string a, string b)
    {
        foreach (var (name, genome) in ((string, string)[])[("first", a), ("second", b)])
        {
            if (genome.Length > HomologyCurve.LongestGenome)
            {
                throw new ClassicsInputException(
                    $"The {name} genome has {genome.Length:N0} letters, and a homology curve takes at most "
                        + $"{HomologyCurve.LongestGenome:N0}. Compare it in parts."
                );
            }

            if (genome.AsSpan().IndexOfAnyExcept("ACGTN") is >= 0 and var position)
            {
                throw new ClassicsInputException(
                    $"The {name} genome has '{genome[position]}' at position {position + 1:N0}. "
                        + "A homology curve takes only A, C, G, T and N."
                );
            }
        }
    }
}
