using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Searches;
using Tkf91.Classics.Consensus;
using Tkf91.Classics.CrossEntropy;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;
using static Tkf91.Assignments.Searches.BestOfSeeds;

namespace Tkf91.Assignments.Consensus;

internal sealed class ConsensusSearch : ClassicAssignment
{
    public const string Sequences = "sequences";
    public const string Letters = "consensus";

    // Twice the rounds of a usual run. A cell of an edit distance is so simple that four count as one step.
    private const int RoundsAllowed = 50;
    private const int CellsInAStep = 4;

    /// <summary>The method as the starter documents it.</summary>
    public static SearchSettings Settings { get; } = new(Samples: 500, EliteShare: 0.05);

    public override string Id => "consensus";

    public override string Summary =>
        "Find the string with the least summed edit distance to some sequences, by the cross-entropy method.";

    public override Contract Contract { get; } =
        new(
            "Consensus",
            [new(Sequences, ValueKind.Texts), new(Seeds.Key, ValueKind.Integer)],
            [new(Cost, ValueKind.Integer), new(Letters, ValueKind.Text)]
        );

    public override ClassicTool Tool => new ConsensusTool(this);

    public override ISeries Series => new BestOfSeeds(this);

    protected override IEnumerable<CaseKind> Kinds => ConsensusCases.Kinds(IsReliable);

    protected override IEnumerable<KnownMistake> Mistakes =>
        [
            new(
                "copies-input",
                "The answer is always one of the sequences. In each case, a string that is none of them costs less.",
                (item, answer) => SequencesOf(item).Contains(answer.Text(Letters))
            ),
            new(
                "votes-by-position",
                "The answer has the most frequent letter of each position. That is only where the search starts: an "
                    + "insertion or a deletion shifts all later letters of a sequence.",
                (item, answer) => IsVote(SequencesOf(item), answer.Text(Letters))
            ),
        ];

    /// <summary>Whether it has a length that the sequences span, and a most frequent letter at each position.</summary>
    public static bool IsVote(string[] sequences, string answer)
    {
        bool Wins(char letter, int position)
        {
            var column = sequences.Where(one => position < one.Length).Select(one => one[position]).ToList();
            return column.Contains(letter)
                && column.All(other => column.Count(other.Equals) <= column.Count(letter.Equals));
        }

        var shortest = sequences.Select(one => one.Length).Where(length => length > 0).DefaultIfEmpty().Min();
        return answer.Length >= shortest && answer.Select(Wins).All(wins => wins);
    }

    protected override Problem Read(Values line)
    {
        var problem = base.Read(Seeds.Seeded(line));
        ConsensusFinder.Check(problem.Input.Texts(Sequences));
        var cells = (long)RoundsAllowed * Settings.Samples * problem.Letters * problem.LongestText;
        return problem with { Cells = cells / CellsInAStep };
    }

    // Each case of a suite is small enough for the exhaustive search. Another input has the best that we can find.
    protected override Values Answer(Problem problem)
    {
        var sequences = problem.Input.Texts(Sequences);
        var best = new ExhaustiveConsensus(sequences).Best() ?? ConsensusFinder.Find(sequences, seed: 1).Consensus;
        return new() { [Cost] = new SummedDistance(sequences).Of(best), [Letters] = best };
    }

    protected override Judgement Check(TestCase item, Values answer)
    {
        var cost = new SummedDistance(SequencesOf(item)).Of(answer.Text(Letters));
        var reason = $"The string's edit distances sum to {cost}, and the answer says {answer.Integer(Cost)}.";
        return cost == answer.Integer(Cost) ? Judgement.Passed : new(ClassicVerdicts.Inconsistent, reason);
    }

    private static string[] SequencesOf(TestCase item) => item.Problem.Input.Texts(Sequences);
}
