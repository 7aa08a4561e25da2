namespace Tkf91.Reference.Numerics;

/// <summary>The natural logarithm of the weight of the best history in a set.</summary>
internal readonly record struct BestLog(double Value) : IWeight<BestLog>
{
    public static BestLog Zero => new(double.NegativeInfinity);

    public static bool KeepsTheBest => true;

    public static BestLog From(WideNumber value) => new(value.Log());

    public static BestLog operator +(BestLog x, BestLog y) => new(double.MaxNative(x.Value, y.Value));

    public static BestLog operator *(BestLog x, BestLog y) => new(x.Value + y.Value);

    public BestLog Tidied() => this;

    public double Log() => Value;
}
