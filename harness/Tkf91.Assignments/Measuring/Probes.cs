using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Seam;
using Tkf91.Reference;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Measuring;

/// <summary>An entry's answer to an input that was made to find out what it computes.</summary>
/// <param name="Value">Its score, as a natural logarithm.</param>
/// <param name="Right">The score that it should have.</param>
/// <param name="Slack">How far <paramref name="Value"/> may be off only because few digits were printed.</param>
internal sealed record Probe(JudgedCase Judged, Pair Pair, double Value, double Right, double Slack)
{
    // Loose enough for single precision, and far tighter than the effect of a mistake.
    private const double Close = 1e-5;

    public bool IsRight => Has(Right);

    public double Allowance => Close * (1 + Math.Abs(Right)) + Slack;

    public bool Has(double score) => Value == score || Math.Abs(Value - score) <= Allowance;
}

/// <summary>Asks an entry about inputs of our choice, and asks nothing twice.</summary>
/// <param name="read">Null for a case without an answer.</param>
internal sealed class Probes(Evidence evidence, Func<JudgedCase, Probe?> read, Boundary boundary)
{
    private const int Side = 6;

    private const int Matrices = 6;
    private const int ScatteredCount = 150;
    private const int FreshCount = 40;

    private readonly Dictionary<Pair, Probe?> known = [];

    // Each such refusal would cost a new process.
    private readonly bool diesOnEmptyInput = evidence.Cases.Any(item =>
        item is { Problem.Cells: 0, Outcome: Fault { EndedProcess: true } }
    );

    /// <summary>No two numbers in them are equal or in a simple ratio, so that no formula can pass for another.</summary>
    public IReadOnlyList<ModelParameters> Settings { get; } =
    [new(0.71, 1.33, 0.23, 0.13, 0.22, 0.29, 0.36, boundary), new(1.87, 2.41, 0.061, 0.34, 0.15, 0.31, 0.2, boundary)];

    /// <summary>A few pairs, each of which starts with other letters.</summary>
    private static IReadOnlyList<Pair> Squares(ModelParameters model)
    {
        var faker = FakerFor(model);
        string Starting(int letter) => Dna.Letters[letter % 4] + faker.Letters(Side - 1);
        return [.. Enumerable.Range(0, Matrices).Select(k => new Pair(Starting(k), Starting(k * k + k / 4), model))];
    }

    /// <summary>All prefixes of one sequence against all of the other, row by row.</summary>
    private static IEnumerable<Pair> Prefixes(Pair pair) =>
        from i in Enumerable.Range(0, pair.A.Length + 1)
        from j in Enumerable.Range(0, pair.B.Length + 1)
        select pair with
        {
            A = pair.A[..i],
            B = pair.B[..j],
        };

    /// <summary>Random pairs of 1 to 6 letters.</summary>
    public static List<Pair> RandomPairs(ModelParameters model, int count, int seed)
    {
        var faker = new SequenceFaker(new(seed));
        string Sequence() => faker.Letters(faker.Random.Int(1, Side));
        return [.. Enumerable.Range(0, count).Select(_ => new Pair(Sequence(), Sequence(), model))];
    }

    /// <summary>The answers that came. An input that the entry refused, or had no time for, has none.</summary>
    public List<Probe> Ask(IEnumerable<Pair> pairs)
    {
        var wanted = pairs.Distinct().Where(pair => pair.Cells > 0 || !diesOnEmptyInput).ToList();
        var unknown = wanted.FindAll(pair => !known.ContainsKey(pair));
        foreach (var (pair, judged) in unknown.Zip(evidence.Ask(unknown.Select(pair => pair.ToProblem()))))
            known[pair] = read(judged);

        return [.. wanted.Select(pair => known.GetValueOrDefault(pair)).OfType<Probe>()];
    }

    /// <summary>What a new process answers when it is given other parameters. Each is set against its probe's right score.</summary>
    public List<Probe> AskAnew(IReadOnlyList<(Probe Probe, ModelParameters Passed)> calls)
    {
        var outcomes = evidence.CallAnew(
            calls.Select(call => (call.Probe.Pair with { Parameters = call.Passed }).ToProblem())
        );
        return
        [
            .. outcomes
                .Zip(calls, (outcome, call) => read(call.Probe.Judged with { Outcome = outcome }))
                .OfType<Probe>(),
        ];
    }

    public List<Probe> Scattered(ModelParameters model) => Ask(RandomPairs(model, ScatteredCount, seed: 1));

    /// <summary>For checking what other probes have suggested.</summary>
    public List<Probe> Fresh(ModelParameters model) => Ask(RandomPairs(model, FreshCount, seed: 2));

    /// <summary>Up to three letters against none.</summary>
    public List<Probe> Borders(ModelParameters model) =>
        Ask(Squares(model).SelectMany(Prefixes).Where(pair => pair.Cells == 0 && pair.Letters <= 3));

    /// <summary>Where to measure. Some mistakes show only at certain parameters.</summary>
    /// <param name="failed">The parameters of a short case whose score is wrong.</param>
    public IReadOnlyList<ModelParameters> SettingsThatShow(ModelParameters failed) =>
        Settings.All(model => Scattered(model).Exists(probe => !probe.IsRight)) ? Settings : [failed];

    /// <summary>An entry's score on two prefixes is its cell (i, j).</summary>
    public ProbedMatrix Matrix(Pair pair)
    {
        var cells = new Probe?[pair.A.Length + 1, pair.B.Length + 1];
        foreach (var probe in Ask(Prefixes(pair)))
            cells[probe.Pair.A.Length, probe.Pair.B.Length] = probe;

        return new(pair, cells);
    }

    public List<ProbedMatrix> SomeMatrices(ModelParameters model) => [.. Squares(model).Select(Matrix)];

    private static SequenceFaker FakerFor(ModelParameters model) => new(new((int)(1000 * model.Mu % 1e6)));
}
