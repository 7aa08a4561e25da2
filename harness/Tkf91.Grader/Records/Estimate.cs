namespace Tkf91.Grader.Records;

/// <summary>A measured value with its 95% interval.</summary>
internal sealed record Estimate(double Value, double Low, double High)
{
    /// <summary>Half the interval's width, as a share of the value.</summary>
    public double Uncertainty() => Math.Sqrt(High / Low) - 1;
}
