namespace Tkf91.Grader.Seam;

/// <summary>The ways to make a failed case easier to follow. The grader keeps each step after which it still fails.</summary>
/// <param name="Simplifications">Each is tried once, before anything is cut.</param>
internal sealed record Shrinking(IReadOnlyList<Func<Problem, Problem>> Simplifications, IReadOnlyList<Cut> Cuts);

/// <summary>Something in a case from which stretches can be removed.</summary>
/// <param name="Apply">Gives the problem that is left, and is handed what removes the stretch from a text.</param>
internal sealed record Cut(Func<TestCase, int> Length, Func<TestCase, Func<string, string>, Problem> Apply)
{
    /// <summary>Shortens some of the input's texts, all at the same place.</summary>
    public static Cut From(params string[] names) =>
        new(
            item => names.Min(name => item.Problem.Input.Text(name).Length),
            (item, shorten) =>
            {
                var input = item.Problem.Input;
                var shorter = names.Select(name => (name, (object?)shorten(input.Text(name))));
                return new(input.With(new(shorter)));
            }
        );
}
