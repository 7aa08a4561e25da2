namespace Tkf91.Assignments.Trees.Mistakes;

/// <summary>A mistake that amounts to solving another input rightly.</summary>
/// <param name="Message">Null for the right reading.</param>
internal sealed record Misreading(string? Message, string Code, Func<TreeInput, TreeInput> Apply)
{
    private const string Substitutions = "In P(x→y), u = exp(−δ·rate·t).";

    public static Misreading None { get; } = new(null, "", input => input);

    public static IReadOnlyList<Misreading> All { get; } =
    [
        None,
        new($"The rate is ignored. {Substitutions}", "ignored-parameter", input => input with { Rate = 1 }),
        new($"The factor δ = 1/(1 − Σπ²) is missing. {Substitutions}", "wrong-weight", input =>
            input with
            {
                Rate = input.Rate * (1 - input.Pi.Sum(frequency => frequency * frequency)),
            }
        ),
        new(
            "The rate scales the births and deaths too. It belongs only in the substitutions, so β takes t as it is.",
            "wrong-weight",
            input => input with { Lambda = input.Lambda * input.Rate, Mu = input.Mu * input.Rate }
        ),
        new(
            "The sequences are given to the leaves in the order in which they come. Look each up by its leaf's name.",
            "sequences-by-order",
            input => input with { Sequences = TreeInput.On(input.Tree, input.Sequences.Values).Sequences }
        ),
    ];
}
