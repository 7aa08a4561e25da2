using System.Globalization;
using System.Numerics;
using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader;
using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference;
using Tkf91.Reference.Fast;

namespace Tkf91.Assignments.Alignments;

/// <summary>Goldens that trust no single path. Each also holds its boundary, and how many alignments are as good.</summary>
internal sealed class AlignmentGoldens(Assignment assignment, Boundary wanted) : GoldenSource(assignment)
{
    private const string CountKey = "optimalCount";

    public override string Credit => PairCases.Credit;

    public override IEnumerable<string> Paths => Aligner.AvailablePaths.Select(PathChoice.Name);

    public static Values ToGolden(Alignment best, Boundary boundary)
    {
        var head = new Values { [TypedParameters.BoundaryKey] = Spelling.Kebab(boundary) };
        var rows = new ScoredRows(best.LogScore, best.AlignedA, best.AlignedB).ToValues();
        return head.With(rows).With(new() { [CountKey] = $"{best.OptimalCount}" });
    }

    /// <summary>The exact path's answer, provided that every other is the same.</summary>
    public static Alignment Agreed(string name, IReadOnlyList<Alignment> answers)
    {
        var exact = answers.Single(answer => answer.Path == ComputePath.Exact);
        bool Agrees(Alignment answer) =>
            answer with { Path = exact.Path, OptimalCount = answer.OptimalCount ?? exact.OptimalCount } == exact;

        if (answers.FirstOrDefault(answer => !Agrees(answer)) is { } dissent)
        {
            throw new HarnessException(
                $"the {dissent.Path} path disagrees with the exact one on {name}, so no golden was written."
            );
        }

        return exact;
    }

    /// <summary>A suite is stored with the sheet's boundary, whichever a course has.</summary>
    public override Values Make(string name, Problem problem)
    {
        var pair = Pair.Of(problem.Input, Boundary.Practical);
        var answers = Aligner.AvailablePaths.SelectMany(path => Answers(pair, path));
        return ToGolden(Agreed(name, [.. answers]), Boundary.Practical);
    }

    public override Values FromStored(Problem problem, Values stored)
    {
        if (TypedParameters.BoundaryIn(stored) != wanted)
            return Assignment.Solve(problem);
        if (!BigInteger.TryParse(stored.Text(CountKey), CultureInfo.InvariantCulture, out var count))
            throw new InputException($"Its {CountKey} is not a whole number.");

        var rows = ScoredRows.Of(stored);
        return ToGolden(new(rows.LogScore, rows.RowA!, rows.RowB!, ComputePath.Exact, count), wanted);
    }

    public override void Confirm(Problem problem, Values stored)
    {
        var pair = Pair.Of(problem.Input, TypedParameters.BoundaryIn(stored));
        var best = pair.Model.Align(pair.A, pair.B);
        if (ScoredRows.Of(stored) != new ScoredRows(best.LogScore, best.AlignedA, best.AlignedB))
            throw NotOurs();
    }

    // A fast path reaches its alignment by another route when it also counts.
    private static IEnumerable<Alignment> Answers(Pair pair, ComputePath path)
    {
        yield return pair.Model.Align(pair.A, pair.B, new() { Path = path, CountOptimal = true });
        if (path != ComputePath.Exact)
            yield return pair.Model.Align(pair.A, pair.B, new() { Path = path });
    }
}
