using Tkf91.Assignments.Classics;
using Tkf91.Classics.Scoring;
using Tkf91.Grader;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Pairwise;

/// <summary>The scores and gap costs that the flags ask for. The defaults depend on the kind of sequence.</summary>
internal sealed class ScoringFlags(Values flags)
{
    private const string Constant = "constant";
    private const string Affine = "affine";
    private const string Convex = "convex";
    private const string Arbitrary = "arbitrary";

    public static IReadOnlyList<Setting> Settings { get; } =
    [
        new("match", SettingKind.Number, "The score of two equal letters. [default for DNA: 2]"),
        new("mismatch", SettingKind.Number, "The score of two different letters. [default for DNA: -3]"),
        new("matrix", SettingKind.Text, "The scores of amino acids. [default for proteins: BLOSUM62]")
        {
            Choices = ["BLOSUM62", "PAM250"],
        },
        new(
            "gapModel",
            SettingKind.Text,
            "A gap of q dashes costs open, open + q·extend, open + ln(q)·extend, or what --costs lists. "
                + "[default: affine, or arbitrary with --costs]"
        )
        {
            Choices = [Constant, Affine, Convex, Arbitrary],
        },
        new("open", SettingKind.Number, "The cost of each gap. [default: 5, or 11 with a matrix]"),
        new("extend", SettingKind.Number, "The cost of a gap's length. [default: 2, or 1 with a matrix]"),
        new(
            "costs",
            SettingKind.Numbers,
            "The costs of gaps of 1, 2, … dashes. Each dash beyond the list adds --extend."
        ),
    ];

    private string Model => flags["gapModel"] as string ?? (flags.Has("costs") ? Arbitrary : Affine);

    public Substitutions Scores(bool areNucleotides)
    {
        var isSimple = flags.Has("match") || flags.Has("mismatch");
        if (isSimple && flags.Has("matrix"))
            throw new InputException("--matrix has its own scores; leave out --match and --mismatch.");
        if (flags.Has("matrix"))
            return Substitutions.Named(flags.Text("matrix"));

        return isSimple || areNucleotides
            ? Substitutions.Simple(Number("match", 2), Number("mismatch", -3))
            : Substitutions.Blosum62;
    }

    /// <param name="longest">The length of the longer sequence.</param>
    /// <returns>The costs, and their formula for people.</returns>
    public (GapCost Costs, string Formula) Gaps(Substitutions scores, int longest)
    {
        RejectUnused();
        var open = Number("open", scores.Name is null ? 5 : 11);
        var extend = Number("extend", scores.Name is null ? 2 : 1);
        return Model switch
        {
            Constant => (GapCost.Affine(open, 0), $"{open}"),
            Affine => (GapCost.Affine(open, extend), $"{open} + {extend}·q"),
            Convex => (GapCost.Logarithmic(open, extend), $"{open} + {extend}·ln q"),
            _ => Listed(flags.Numbers("costs"), Weights.Cost(extend, "The cost of extending a gap"), longest),
        };
    }

    private static (GapCost, string) Listed(double[] costs, double extend, int longest)
    {
        var beyond = Enumerable
            .Range(1, Math.Max(0, longest - costs.Length))
            .Select(dashes => costs[^1] + dashes * extend);
        var formula =
            costs.Length >= longest
                ? "what is listed"
                : $"what is listed up to q = {costs.Length}, then {extend} more a dash";
        return (GapCost.Listed(costs.Concat(beyond)), formula);
    }

    private void RejectUnused()
    {
        if (Model == Arbitrary && !flags.Has("costs"))
            throw new InputException("arbitrary gaps need their list, as in --costs 7,9,4.");

        string[] unused = Model switch
        {
            Constant => ["extend", "costs"],
            Arbitrary => ["open"],
            _ => ["costs"],
        };
        if (Array.Find(unused, flags.Has) is { } flag)
        {
            throw new InputException(
                $"{Model} gaps have no use for --{flag}; leave it out, or choose another --gap-model."
            );
        }
    }

    private double Number(string name, double otherwise) => flags.Has(name) ? flags.Number(name) : otherwise;
}
