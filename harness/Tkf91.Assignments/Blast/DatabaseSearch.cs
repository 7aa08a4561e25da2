using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Classics.Blast;
using Tkf91.Grader;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;
using static Tkf91.Assignments.Blast.SearchLine;

namespace Tkf91.Assignments.Blast;

internal sealed class DatabaseSearch : ClassicAssignment
{
    public const string Segments = "segments";
    public const string Sensitivity = "sensitivity";

    private const long MostSteps = 50_000_000;

    private static readonly Verdict WrongRatio = new("wrong-sensitivity", "The sensitivity is wrong", 60);
    private static readonly int[] TimedLengths = [2000, 10_000, 50_000];

    public override string Id => "blast";

    public override string Summary => "Search a database for segments like a query, by words and ungapped extension.";

    public override Contract Contract { get; } =
        new(
            "Blast",
            [
                new(Query, ValueKind.Text),
                new(Database, ValueKind.Texts),
                new(Alphabet, ValueKind.Text),
                new(Scores, ValueKind.Numbers),
                new(WordLength, ValueKind.Integer),
                new(Threshold, ValueKind.Integer),
                new(DropOff, ValueKind.Integer),
                new(MinScore, ValueKind.Integer),
                new(Existing, ValueKind.Integer),
            ],
            [new(Segments, ValueKind.Tuples, Count: 5), new(Sensitivity, ValueKind.Number)]
        );

    public override ClassicTool Tool => new BlastTool(this);

    public override bool FillsMatrix => false;

    public override Speed Speed =>
        field ??= new(
            [.. TimedLengths.SelectMany(WorkloadsOf)],
            typeof(DictionaryBaseline),
            typeof(BlastReference),
            FullPointsAt: 4
        );

    protected override IEnumerable<CaseKind> Kinds => BlastCases.Kinds;

    protected override IEnumerable<KnownMistake> Mistakes => BlastMistakes.All;

    protected override IEnumerable<Cut> Cuts => ListCuts.In(Database).Append(Cut.From(Query)).Select(Recounting);

    protected override string Credit => RealSequences.CreditForPrimates;

    /// <summary>The records in which an answer has a segment.</summary>
    public static int Detected(Values answer) => answer.Tuples(Segments, 5).DistinctBy(row => row[0]).Count();

    protected override Problem Read(Values line)
    {
        var (query, database) = (line.Text(Query), line.Texts(Database));
        var settings = SettingsOf(line, [query], database);
        if (!settings.IsProtein && SearchInput.HasAminoAcids(query))
            throw new InputException("the query looks like protein; give \"matrix\", such as \"BLOSUM62\".");

        var existing = line.Has(Existing)
            ? line.Integer(Existing)
            : BlastSensitivity.Measure([query], database, settings, GapsFor(settings)).Existing;
        var input = line.With(Stating(settings)).With(new() { [Existing] = existing });

        // A plain solution scores every possible word of a protein against each of the query's.
        var letters = database.Sum(record => (long)record.Length);
        var words = settings.IsProtein ? Math.Pow(20, settings.WordLength) : 0;
        return base.Read(input) with
        {
            Cells = query.Length + letters,
            Steps = (long)Math.Min(query.Length * (letters + words), MostSteps),
        };
    }

    protected override Values Answer(Problem problem)
    {
        var (query, database) = (problem.Input.Text(Query), problem.Input.Texts(Database));
        var settings = SettingsOf(problem.Input, [query], database);
        var (segments, sensitivity) = BlastReference.Search(query, database, settings, problem.Input.Integer(Existing));
        return new() { [Segments] = segments, [Sensitivity] = sensitivity };
    }

    protected override Judgement Check(TestCase item, Values answer)
    {
        if (new SegmentJudge(new(item.Problem)).FlawIn(answer) is { } flaw)
            return flaw;

        var (detected, existing) = (Detected(answer), item.Problem.Input.Integer(Existing));
        var (given, right) = (answer.Number(Sensitivity), new BlastSensitivity(detected, existing).Ratio);
        return given.IsNear(right)
            ? Judgement.Passed
            : new(
                WrongRatio,
                $"It has segments in {detected} of {existing} records, which gives {right:G6}, not {given:G6}."
            );
    }

    // How many records hold a match changes with the letters.
    private static Cut Recounting(Cut cut) =>
        new(
            item => item.Problem.Input.Texts(Database).Length == 0 ? 0 : cut.Length(item),
            (item, shorten) => new(cut.Apply(item, shorten).Input.With(new() { [Existing] = null }))
        );

    private IEnumerable<Workload> WorkloadsOf(int length) =>
        [
            WorkloadOf(length, related: true, (random, letters) => BlastCases.Timed(random, letters, related: true)),
            WorkloadOf(length, related: false, (random, letters) => BlastCases.Timed(random, letters, related: false)),
        ];
}
