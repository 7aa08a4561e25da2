namespace Tkf91.Grader.Records;

internal sealed record Guard(string Name, string Promise, bool Holds);

/// <param name="Method">In words.</param>
internal sealed record ContainmentResult(string Method, IReadOnlyList<Guard> Guards)
{
    public bool Holds => Guards.All(guard => guard.Holds);
}
