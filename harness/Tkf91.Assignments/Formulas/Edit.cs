using Tkf91.Assignments.Alignments.Mistakes;

namespace Tkf91.Assignments.Formulas;

/// <summary>One small change to a sheet.</summary>
/// <param name="Formulas">The new formula of each quantity or parameter that it changes.</param>
/// <param name="Description">The change as a sentence or two.</param>
internal sealed record Edit(string Rule, IReadOnlyList<(string Name, Term Formula)> Formulas, string Description)
{
    public string Code { get; init; } = FindingCodes.WrongWeight;

    /// <summary>Where another change would give the same answers.</summary>
    public IReadOnlyList<string> AlsoRules { get; init; } = [];

    public IReadOnlyList<string> AllRules => [Rule, .. AlsoRules];

    public Edit Times(double factor) =>
        this with
        {
            Formulas = [.. Formulas.Select(one => (one.Name, one.Formula * factor))],
        };

    public Sheet ApplyTo(Sheet sheet) =>
        Formulas.Aggregate(sheet, (changed, one) => changed.With(one.Name, one.Formula));
}

internal static class FindingCodes
{
    public const string WrongWeight = "wrong-weight";
    public const string IgnoredParameter = "ignored-parameter";
    public const string MissingTransition = "missing-transition";
    public const string FirstWrongCell = "first-wrong-cell";
}
