using Tkf91.Grader.Build;
using Tkf91.Grader.Profiling.Meter;
using Tkf91.Grader.Profiling.Places;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Profiling.Notes;

/// <summary>Counts what one entry does, and then measures what the slow traits among that cost it.</summary>
internal sealed class EntryStudy : IDisposable
{
    private const int TinyLength = 4;
    private const int WantedSamples = 80;
    private const int FlushedReruns = 2;

    private static readonly TimeSpan CallLimit = TimeSpan.FromSeconds(1);

    private readonly BuiltSubmission built;
    private readonly MeteredSession session;
    private readonly Probing probing;
    private readonly List<Workload> kinds;
    private Subnormals? subnormals;
    private MathCalls? mathCalls;
    private Allocations? allocations;
    private IReadOnlyList<Sample> samples = [];
    private double? flushingGain;

    /// <param name="length">Of the longest problems that are counted.</param>
    public EntryStudy(BuiltSubmission built, string entry, Speed speed, int length)
    {
        this.built = built;
        session = new(built.Code, entry);
        probing = new(session.Runner, CallLimit);
        kinds = speed.KindsAt(length);
    }

    public bool HasTraits => subnormals is not null || mathCalls is not null || allocations is not null;

    public bool IsSlowedBySubnormals => Subnormals.IsCostly(flushingGain);

    /// <summary>The counts decide which notes it gets. They do not depend on what else the machine does.</summary>
    public void Count()
    {
        CountSubnormals();

        var length = kinds[^1].Length;
        var quarter = Metered(length / 4);
        var half = Metered(length / 2);
        var whole = Metered(length);
        Growth GrowthOf(Func<Tally, long> value) => new(quarter.Of(value), half.Of(value), whole.Of(value));

        var functions = MathFunctions.Names.Select((name, index) => (name, GrowthOf(tally => tally.CallsOf(index))));
        mathCalls = MathCalls.Among(functions);
        var bytes = GrowthOf(tally => tally.NativeBytes + tally.ManagedBytes);
        allocations = Allocations.Of(bytes, GrowthOf(tally => tally.Allocations));
    }

    /// <summary>Measures times, so nothing else may run meanwhile.</summary>
    public void MeasureCosts(TimeSpan longestSampling)
    {
        if (mathCalls is not null || allocations is not null)
        {
            var sampler = new Sampler(session.Runner, isProgram: built is ProgramSubmission);
            samples = sampler.Take(WantedSamples, longestSampling, () => probing.Call(kinds[^1]));
        }

        if (subnormals is not null)
            flushingGain = GainOfFlushing(subnormals.Workload);
    }

    public IEnumerable<Finding> Notes() =>
        new[]
        {
            mathCalls?.Note(samples),
            allocations?.Note(samples),
            subnormals?.Note(flushingGain),
        }.OfType<Finding>();

    public void Dispose() => session.Dispose();

    // These calls are a little longer than the later ones, so buffers that an entry keeps have grown by then.
    private void CountSubnormals()
    {
        probing.Call(kinds[^1] with { Length = TinyLength });
        var inSetUp = session.Read().CountSubnormalOperations();
        var before = inSetUp;
        foreach (var kind in kinds)
        {
            var probe = probing.Call(kind with { Length = kind.Length * 11 / 10 });
            var tally = session.Read();
            var after = tally.CountSubnormalOperations();
            var found = new Subnormals(kind, probe.Problem, after - before - inSetUp, tally.HasStoppedTrapping);
            subnormals ??= found.AreMany ? found : null;
            before = after;
        }
    }

    private MeteredCall Metered(int letters)
    {
        var before = session.Read();
        var probe = probing.Call(kinds[^1] with { Length = letters });
        return new(probe.Problem.Cells, before, session.Read());
    }

    // The fastest usual call against the slowest flushed one, so that noise can only hide a gain.
    private double GainOfFlushing(Workload workload)
    {
        double Time(FloatMode mode)
        {
            session.SwitchTo(mode);
            return probing.Call(workload).SecondsPerCell;
        }

        var turns = Enumerable
            .Range(0, FlushedReruns)
            .Select(_ => (Usual: Time(FloatMode.Usual), Flushed: Time(FloatMode.Flushing)))
            .ToList();
        return turns.Min(turn => turn.Usual) / turns.Max(turn => turn.Flushed);
    }

    private sealed record MeteredCall(long Cells, Tally Before, Tally After)
    {
        public Count Of(Func<Tally, long> value) => new(Cells, value(After) - value(Before));
    }
}
