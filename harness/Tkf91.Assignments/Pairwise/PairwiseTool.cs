using Tkf91.Assignments.Classics;
using Tkf91.Classics.Pairwise;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Pairwise;

/// <summary>The best alignment in blocks, under a few lines on its score and its identity.</summary>
internal sealed class PairwiseTool(ClassicAssignment assignment, bool isLocal) : ClassicTool(assignment)
{
    public override string Files => "One or two FASTA files of DNA or protein; - is standard input.";

    public override IReadOnlyList<Setting> Settings =>
        [.. ScoringFlags.Settings, new("fasta", SettingKind.Switch, "Print only the two rows, as FASTA.")];

    public override bool TakesLinesLiterally => true;

    public override IEnumerable<ToolResult> Run(ToolRequest request)
    {
        var pairs = request.Pairs();
        var letters = PairText.Letters(pairs, records =>
            request.Settings.Has("matrix")
                ? records.Select(record => request.Letters.AnyLetters(record))
                : request.Letters.DnaOrProtein(records)
        );
        var flags = new ScoringFlags(request.Settings);
        var scores = flags.Scores(AreNucleotides(letters.Values));
        var (gaps, formula) = flags.Gaps(scores, letters.Values.Max(text => text.Length));
        foreach (var (record, text) in letters)
            scores.Check(text, record.Place);

        var problems = pairs
            .Select(pair => new PairProblem(letters[pair.A], letters[pair.B], scores, gaps, isLocal))
            .ToList();
        problems.ForEach(PairLimits.Check);
        foreach (var ((a, b), problem) in pairs.Zip(problems))
        {
            var best = PairAligner.Best(problem);
            var shown = new AlignmentText(problem, best, request.Labels(a, b));
            var json = request.NamesOf(a, b).With(PairwiseAssignment.ResultsOf(best)).With(Starts(best));
            yield return new([json], request.Settings.Has("fasta") ? shown.Fasta : () => shown.Report(formula));
        }
    }

    /// <summary>Unlike a solution, it takes any characters.</summary>
    public override Values Answer(Values line, Values settings)
    {
        var (a, b, flags) = (line.Text("a"), line.Text("b"), new ScoringFlags(settings));
        var scores = PairLine.HasScores(line) ? PairLine.Scores(line) : flags.Scores(AreNucleotides([a, b]));
        var gaps = line.Has("gap") ? PairLine.Gaps(line) : flags.Gaps(scores, Math.Max(a.Length, b.Length)).Costs;
        return PairwiseAssignment.ResultsOf(PairAligner.Best(new(a, b, scores, gaps, isLocal)));
    }

    private static bool AreNucleotides(IEnumerable<string> sequences) =>
        sequences.All(sequence => sequence.All("ACGTUNacgtun".Contains));

    private Values Starts(PairAlignment best) =>
        isLocal ? new() { ["startA"] = best.StartA, ["startB"] = best.StartB } : new();
}
