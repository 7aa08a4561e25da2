using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference;
using Tkf91.Runner;

namespace Tkf91.Assignments.Pairs;

/// <summary>A problem that consists of two DNA sequences and the TKF91 parameters.</summary>
internal sealed record Pair(string A, string B, ModelParameters Parameters)
{
    public static IReadOnlyList<Field> Fields { get; } =
    [
        new("a", ValueKind.Text),
        new("b", ValueKind.Text),
        new("lambda", ValueKind.Number),
        new("mu", ValueKind.Number),
        new("t", ValueKind.Number),
        new("pi", ValueKind.Numbers, Count: 4),
    ];

    public Tkf91Model Model => Parameters.Model();

    public long Cells => (long)A.Length * B.Length;

    public int Letters => A.Length + B.Length;

    public int LongerLength => Math.Max(A.Length, B.Length);

    public static Pair Of(Values input, Boundary boundary = Boundary.Practical) =>
        new(input.Text("a"), input.Text("b"), ModelParameters.Of(input, boundary));

    /// <summary>Whether each of its sequences is at least as long as the other pair's.</summary>
    public bool IsAsLongAs(Pair other) => A.Length >= other.A.Length && B.Length >= other.B.Length;

    public Problem ToProblem() => new(new Values { ["a"] = A, ["b"] = B }.With(Parameters.ToValues()));
}
