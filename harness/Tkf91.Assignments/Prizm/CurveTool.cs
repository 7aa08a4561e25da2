using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Classics.Prizm;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Prizm;

internal sealed class CurveTool(ClassicAssignment assignment) : ClassicTool(assignment)
{
    private const string Exact = "exact";
    private const string Table = "table";

    public override IReadOnlyList<Setting> Settings =>
        [
            .. CurveFlags.All,
            new(Exact, SettingKind.Switch, "Also compute the exact curve, for up to 100,000 × 100,000 letters."),
            new(Table, SettingKind.Switch, "Print only a row for each window, however many there are."),
        ];

    public override bool KeepsAmbiguity => true;

    public override string Picture => "the curve, and where each window's best block lies";

    public override IEnumerable<ToolResult> Run(ToolRequest request)
    {
        var settings = CurveFlags.Read(request.Settings);
        var pairs = request.Pairs();
        var records = pairs.SelectMany(pair => new[] { pair.A, pair.B }).Distinct();
        var genomes = records.ToDictionary(record => record, record => Genome(record, request));
        foreach (var (a, b) in pairs)
            CurveLimits.Check(genomes[a], genomes[b], settings);

        foreach (var (a, b) in pairs)
        {
            var shown = Compute(genomes[a], genomes[b], request.Settings, request.Progress);
            if (request.Files.Count > 0)
                shown = shown with { NameA = a.Label, NameB = b.Label };

            var json = request.NamesOf(a, b).With(shown.Json());
            yield return new([json], request.Settings.Has(Table) ? shown.Windows : shown.Text)
            {
                Page = () => new CurvePage(shown).Render(),
            };
        }
    }

    public override Values Answer(Values line, Values settings) =>
        Compute(line.Text("a").ToUpperInvariant(), line.Text("b").ToUpperInvariant(), settings.With(line), null).Json();

    private static ShownCurve Compute(string a, string b, Values flags, IProgress<double>? progress)
    {
        var settings = CurveFlags.Read(flags);
        CurveLimits.Check(a, b, settings);

        // It comes first, so that genomes beyond its limit are refused at once.
        var wantsExact = flags[Exact] is true;
        var exact = wantsExact ? HomologyCurve.Exact(a, b, Math.Min(settings.Window, a.Length)) : null;
        var curve = HomologyCurve.Estimate(a, b, flags.Integer(Seeds.Key), settings, progress);
        return new(curve, exact, a.Length, b.Length);
    }

    private static string Genome(SequenceRecord record, ToolRequest request)
    {
        var letters = request.Letters.Sequence(record);
        if (!letters.AsSpan().ContainsAnyExcept("ACGT"))
            return letters;

        request.Notify($"{record.Label} has ambiguity codes, which match nothing.");
        return string.Concat(letters.Select(letter => "ACGT".Contains(letter) ? letter : 'N'));
    }
}
