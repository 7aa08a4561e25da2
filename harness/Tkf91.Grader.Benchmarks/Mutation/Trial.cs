using System.Text.RegularExpressions;
using Tkf91.Assignments.Formulas;
using Tkf91.Grader.Diagnose;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Benchmarks.Mutation;

internal enum Mark
{
    /// <summary>A finding names the mutated rule, and at most one other, or a crash is on one of that rule's lines.</summary>
    Pointed,

    /// <summary>The findings give only symptoms, or name too many rules.</summary>
    Unexplained,

    /// <summary>A finding names a cause, and that is neither in the mutated rule nor in a step that uses it.</summary>
    False,
}

/// <summary>What the author of a failing mutant is told.</summary>
internal sealed partial record Trial(Mutant Mutant, IReadOnlyList<Finding> Findings, TimeSpan DiagnosisTime)
{
    // These quantities count only through the factor of a pair.
    private static readonly string[] WithinPair = [Rules.Delta, Rules.Transition, Rules.Survival, Rules.Replacement];

    // To say that one of these steps has a wrong factor is true of a mutated quantity that it uses, if not precise.
    private static readonly Dictionary<string, string[]> StepsUsing = new()
    {
        [Rules.Beta] = [Rules.Start, Rules.LeftBorder, Rules.TopBorder, .. Rules.Inner],
        [Rules.Letters] = [Rules.LeftBorder, Rules.TopBorder, .. Rules.Inner],
        [Rules.Ratio] = [Rules.Start, Rules.LeftBorder, Rules.Deletion, Rules.Pair],
        [Rules.Extinction] = [Rules.LeftBorder, Rules.Deletion],
    };

    private static readonly string[] Symptoms =
    [
        "crash",
        "timeout",
        "out-of-memory",
        "bad-buffer",
        "not-run",
        "invalid-alignment",
        "suboptimal",
        "wrong-score",
        "wrong-likelihood",
    ];

    public Mark Mark =>
        Findings.Any(IsFalse) ? Mark.False
        : OtherRulesNamed <= 1 ? Mark.Pointed
        : Mark.Unexplained;

    /// <summary>How many other rules the sharpest finding names beside the mutated one. Null if none names that.</summary>
    public int? OtherRulesNamed =>
        Findings
            .Select(PlacesOf)
            .Where(places => places.Intersect(MutatedRules).Any())
            .Min(places => (int?)places.Except(MutatedRules).Count());

    private string[] MutatedRules =>
        Mutant.Rules.Intersect(WithinPair).Any() ? [.. Mutant.Rules, Rules.Pair] : Mutant.Rules;

    private bool IsFalse(Finding finding)
    {
        var claimsCause = finding.Rules is not null || !Symptoms.Contains(finding.Code);
        var affected = MutatedRules.Concat(Mutant.Rules.SelectMany(rule => StepsUsing.GetValueOrDefault(rule, [])));
        return claimsCause && !affected.Intersect(finding.Rules ?? []).Any();
    }

    private IReadOnlyList<string> PlacesOf(Finding finding)
    {
        var lines = CrashLine()
            .Matches(finding.Detail ?? "")
            .Select(match => int.Parse(match.Groups[1].ValueSpan, provider: null));
        return finding.Rules ?? lines.Select(Mutant.Solution.RulesAt).FirstOrDefault(rules => rules.Length > 0) ?? [];
    }

    [GeneratedRegex(@", line (\d+)")]
    private static partial Regex CrashLine();
}
