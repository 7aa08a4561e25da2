using Tkf91.Assignments.Pairs;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Formulas;

/// <summary>The parts of a solution that a finding can point to, as report.json names them.</summary>
internal static class Rules
{
    public const string Parameters = "parameters";
    public const string Letters = "letters";
    public const string Ratio = "ratio";
    public const string Beta = "beta";
    public const string Delta = "delta";
    public const string Transition = "transition";
    public const string Survival = "survival";
    public const string Replacement = "replacement";
    public const string Extinction = "extinction";
    public const string Start = "start";
    public const string LeftBorder = "left-border";
    public const string TopBorder = "top-border";
    public const string Deletion = "deletion";
    public const string Pair = "pair";
    public const string Insertion = "insertion";
    public const string Result = "result";
    public const string Traceback = "traceback";

    public static IReadOnlyList<string> Inner { get; } = [Deletion, Pair, Insertion];
}
