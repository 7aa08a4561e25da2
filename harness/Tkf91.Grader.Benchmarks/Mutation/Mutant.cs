using Tkf91.Assignments.Formulas;

namespace Tkf91.Grader.Benchmarks.Mutation;

/// <summary>A solution with other code on one line.</summary>
internal sealed record Mutant(Solution Solution, int Line, string Code)
{
    public string[] Rules => Solution.RulesAt(Line);

    public string Source =>
        string.Join('\n', Solution.Lines.Select((text, index) => index + 1 == Line ? Code : text)) + '\n';

    public override string ToString() => $"{Solution.File}, line {Line} ({string.Join(", ", Rules)}): {Code}";
}
