using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Searches;
using Tkf91.Assignments.Sequences;
using Tkf91.Classics.CrossEntropy;
using Tkf91.Classics.Edits;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.CrossEntropy;

internal sealed class PathTool(ClassicAssignment assignment) : ClassicTool(assignment)
{
    private const string Start = "start";
    private const string Border = "border";

    public override IReadOnlyList<Setting> Settings =>
        [
            new(
                PathProblem.DiagonalCostKey,
                SettingKind.Number,
                "The cost of each different diagonal with paired letters, beside 1 for each edit.",
                0.0
            ),
            new(Start, SettingKind.Text, "Where paths may start.", Border) { Choices = [Border, "corner"] },
            .. SearchFlags.With(CrossEntropyAligner.Defaults),
        ];

    public override string Picture => "the convergence of each run";

    public override bool TakesLinesLiterally => true;

    public override IEnumerable<ToolResult> Run(ToolRequest request)
    {
        PathProblem TaskOf((SequenceRecord A, SequenceRecord B) pair)
        {
            var letters = request.Letters.DnaOrProtein([pair.A, pair.B]);
            return PathProblem.Of(Completed(new() { ["a"] = letters[0], ["b"] = letters[1] }, request.Settings));
        }

        var pairs = request.Pairs();
        foreach (var ((a, b), task) in pairs.Zip(pairs.Select(TaskOf).ToList()))
        {
            var (found, convergence) = Search(task, request.Settings);
            var names = request.Labels(a, b);
            var json = request.NamesOf(a, b).With(Json(task, found)).With(convergence.Json);
            string Shown() => Text(task, found, convergence, names);
            yield return new([json], Shown)
            {
                Page = () => convergence.Page("Cross-entropy alignment", $"{names[0]} and {names[1]}", Shown()),
            };
        }
    }

    public override Values Answer(Values line, Values settings)
    {
        var completed = Completed(line, settings);
        var task = PathProblem.Of(completed);
        return task.IsSearch
            ? Json(task, Search(task, completed).Found)
                .With(new() { [PathSearch.Probabilities] = Array.Empty<double>() })
            : Solved(completed);
    }

    private static Values Completed(Values line, Values settings)
    {
        var start = new Values { [PathProblem.AnywhereKey] = settings.Text(Start) == Border ? 1 : 0 };
        return PathProblem.Usual.With(start).With(settings).With(line);
    }

    private static (FoundAlignment Found, Convergence Convergence) Search(PathProblem task, Values settings)
    {
        // A path pairs letters on at least one diagonal, or on none.
        var bound = Math.Min(EditDistance.Of(task.A, task.B) + task.DiagonalCost, task.A.Length + task.B.Length);
        var (seed, search) = (settings.Integer(Seeds.Key), SearchFlags.Read(settings));
        var found = CrossEntropyAligner.Align(task.A, task.B, task.Score, seed, task.Anywhere, search, bound);
        return (found, new(found.Runs, bound));
    }

    private static Values Json(PathProblem task, FoundAlignment found)
    {
        var (rowA, rowB) = found.Path.Rows(task.A, task.B);
        return new()
        {
            [BestOfSeeds.Cost] = found.Score,
            [PathSearch.Path] = found.Path.Steps,
            ["alignedA"] = rowA,
            ["alignedB"] = rowB,
        };
    }

    private static string Text(PathProblem task, FoundAlignment found, Convergence convergence, string[] names)
    {
        var edits = Spelling.Count((long)PathScores.Edits(task.A, task.B, found.Path), "edit");
        var diagonals = Spelling.Count(PathScores.Diagonals(task.A, task.B, found.Path), "diagonal");
        var parts = task.DiagonalCost == 0 ? "" : $", for {edits} and {diagonals}";
        var bound = task.DiagonalCost == 0 ? "; the least is" : "; no path costs less than";
        var standing = found.Score.IsNear(convergence.Bound)
            ? ", which is the least"
            : $"{bound} {convergence.Bound:G7}";
        string[][] facts =
        [
            ["cost", $"{found.Score:G7}{parts}{standing}"],
            ["search", convergence.Summary],
        ];
        var (rowA, rowB) = found.Path.Rows(task.A, task.B);
        return $"{TextTable.Format(facts)}\n\n{AlignedRows.InBlocks(names, [rowA, rowB])}".TrimEnd();
    }
}
