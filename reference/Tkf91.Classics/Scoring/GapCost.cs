namespace Tkf91.Classics.Scoring;

/// <summary>What is subtracted from the score for a gap, which is a maximal run of dashes in one row.</summary>
public sealed class GapCost
{
    private readonly double[] costs;

    private GapCost(GapShape shape, double open, double extend, double[] costs)
    {
        Shape = shape;
        Open = Weights.Cost(open, "The cost of opening a gap");
        Extend = Weights.Cost(extend, "The cost of extending a gap");
        this.costs = costs;
    }

    internal GapShape Shape { get; }

    internal double Open { get; }

    internal double Extend { get; }

    /// <summary>The longest gap that has a cost.</summary>
    internal int Longest => Shape == GapShape.Listed ? costs.Length : int.MaxValue;

    /// <summary>Whether no dash after the second adds more to the cost than the one before it.</summary>
    internal bool IsConvex =>
        Enumerable.Range(0, costs.Length).Skip(2).All(q => costs[q] - costs[q - 1] <= costs[q - 1] - costs[q - 2]);

    /// <summary>A gap of q dashes costs open + q·extend. With extend 0, every gap costs the same.</summary>
    /// <exception cref="ClassicsInputException">A cost is negative, beyond a billion, or not a number.</exception>
    public static GapCost Affine(double open, double extend) => new(GapShape.Affine, open, extend, []);

    /// <summary>A gap of q dashes costs open + ln(q)·extend, which is known as the convex model.</summary>
    /// <exception cref="ClassicsInputException">A cost is negative, beyond a billion, or not a number.</exception>
    public static GapCost Logarithmic(double open, double extend) => new(GapShape.Logarithmic, open, extend, []);

    /// <summary>A gap of q dashes costs the q-th entry. The list must be as long as the longer sequence.</summary>
    /// <exception cref="ClassicsInputException">A cost is negative, beyond a billion, or not a number.</exception>
    public static GapCost Listed(IEnumerable<double> costs)
    {
        var valid = costs.Select((cost, index) => Weights.Cost(cost, $"The cost of a gap of length {index + 1}"));
        return new(GapShape.Listed, 0, 0, [.. valid]);
    }

    /// <summary>The cost of one gap of that many dashes, and 0 for none.</summary>
    /// <exception cref="ClassicsInputException">The length is negative, or beyond the list.</exception>
    public double Of(int length)
    {
        if (length < 0 || length > Longest)
            throw new ClassicsInputException($"There is no cost for a gap of length {length}.");
        if (length == 0)
            return 0;

        return Shape switch
        {
            GapShape.Affine => Open + length * Extend,
            GapShape.Logarithmic => Open + Math.Log(length) * Extend,
            _ => costs[length - 1],
        };
    }
}

internal enum GapShape
{
    Affine,
    Logarithmic,
    Listed,
}
