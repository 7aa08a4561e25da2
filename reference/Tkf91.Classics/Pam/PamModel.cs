namespace Tkf91.Classics.Pam;

/// <summary>
/// Dayhoff's point accepted mutations: a Markov chain on letters, of which one step changes one letter in a hundred.
/// </summary>
public sealed class PamModel
{
    /// <summary>The most letters that an alphabet may have.</summary>
    public const int MostLetters = 128;

    /// <summary>Rounding errors grow with the distance, and long before this one all scores are 0.</summary>
    public const double LongestDistance = 1e6;

    private const double LettersPerChange = 100;

    private readonly double[] frequencies;
    private readonly SquareMatrix step;

    /// <summary>Scales the counts to one step.</summary>
    /// <param name="counts">How often each two letters replaced one another. The diagonal is ignored.</param>
    /// <param name="frequencies">How common each letter is. They are scaled to a sum of 1.</param>
    /// <exception cref="ClassicsInputException">The numbers give no such chain.</exception>
    public PamModel(double[,] counts, IReadOnlyList<double> frequencies)
    {
        PamInput.Check(counts, frequencies);
        var size = frequencies.Count;
        var sum = frequencies.Sum();
        this.frequencies = [.. frequencies.Select(frequency => frequency / sum)];

        var letters = Enumerable.Range(0, size);
        double[] changes = [.. letters.Select(a => letters.Where(b => b != a).Sum(b => counts[a, b]))];
        var total = changes.Sum();
        if (total == 0)
            throw new ClassicsInputException("no letter was ever replaced; give counts of sequences that differ.");

        double Chance(int a, double count) => count / total / (LettersPerChange * this.frequencies[a]);
        step = new(size, (a, b) => a == b ? 1 - Chance(a, changes[a]) : Chance(a, counts[a, b]));
        foreach (var a in letters.Where(a => !(step[a, a] >= 0)))
        {
            throw new ClassicsInputException(
                $"letter {a + 1} is replaced more often than it occurs, so its chance to stay would be negative; "
                    + "raise its frequency, or leave it out."
            );
        }
    }

    /// <summary>The chance that the row's letter has become the column's after that many steps, whole or not.</summary>
    /// <exception cref="ClassicsInputException">The distance is out of range, or these counts need a whole one.</exception>
    public double[,] Probabilities(double distance) => After(distance).ToArray();

    /// <summary>10 log₁₀ of that chance over the column's frequency, unrounded. It is −∞ for a chance of 0.</summary>
    /// <inheritdoc cref="Probabilities" path="/exception"/>
    public double[,] Scores(double distance)
    {
        var chances = After(distance);
        return new SquareMatrix(frequencies.Length, (a, b) =>
            10 * Math.Log10(chances[a, b] / frequencies[b])
        ).ToArray();
    }

    private SquareMatrix After(double distance)
    {
        if (distance is not (>= 0 and <= LongestDistance))
            throw new ClassicsInputException($"the distance is {distance}; give one from 0 to {LongestDistance:N0}.");

        var whole = step.Power((int)distance);
        if (double.IsInteger(distance))
            return whole;

        var chances = step.FractionalPower(distance % 1)?.Times(whole);
        return chances is { HasNegative: false }
            ? chances
            : throw new ClassicsInputException(
                $"these counts give no chances at distance {distance}; give a whole one."
            );
    }
}
