namespace Tkf91.Classics.Scoring;

/// <summary>The checks on a score or a cost, which keep every sum of them finite.</summary>
internal static class Weights
{
    private const double Largest = 1e9;

    public static double Score(double value, string label) =>
        Math.Abs(value) <= Largest
            ? value
            : throw new ClassicsInputException($"{label} is {value}, but must be between -1e9 and 1e9.");

    public static double Cost(double value, string label) =>
        value is >= 0 and <= Largest
            ? value
            : throw new ClassicsInputException(
                $"{label} is {value}, but must be between 0 and 1e9: a cost is subtracted from the score."
            );
}
