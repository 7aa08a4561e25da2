using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Timing;

/// <summary>A kind of input on which entries are timed.</summary>
internal sealed record Workload(int Length, bool Related)
{
    public static IReadOnlyList<Workload> All { get; } =
    [
        .. from length in new[] { 100, 1000, 3000 }
        from related in new[] { true, false }
        select new Workload(length, related),
    ];

    public string Name => $"{(Related ? "related" : "unrelated")}-{Length}";

    /// <summary>
    /// The lengths vary a little, so that nobody's result hangs on how one length suits a cache or a vector.
    /// </summary>
    public Problem Next(SequenceFaker faker)
    {
        int About() => faker.Random.Int(Length * 97 / 100, Length * 103 / 100);
        var a = faker.Letters(About());
        return new(a, Related ? faker.Relative(a) : faker.Letters(About()), ModelParameters.Standard);
    }
}
