using Tkf91.Grader.Records;

namespace Tkf91.Grader.Seam;

/// <summary>The input of one call.</summary>
/// <param name="Input">As a suite stores it and a program reads it. All else follows from this.</param>
internal sealed record Problem(Values Input)
{
    // More than any entry can work through, and small enough to be summed.
    private const double MostCells = 1e15;

    private readonly long? cells;
    private readonly long? steps;

    /// <summary>What a function gets: a value for each parameter of the contract. By default it is the input.</summary>
    public Values Arguments
    {
        get => field ?? Input;
        init;
    }

    /// <summary>Its sequences. Where they come by name, any other text only describes them, as a tree does.</summary>
    public IEnumerable<string> Texts
    {
        get
        {
            var named = Arguments.Items.Select(item => item.Value).OfType<Values>().FirstOrDefault();
            return (named ?? Arguments).Items.SelectMany(item => TextsIn(item.Value));
        }
    }

    /// <summary>What speed is measured by. By default it is the product of the lengths of its texts.</summary>
    public long Cells
    {
        get => cells ?? (long)Texts.Aggregate(1.0, (product, text) => Math.Min(product * text.Length, MostCells));
        init => cells = value;
    }

    /// <summary>What time is allowed for, each as for one cell of a matrix. By default they are its cells.</summary>
    public long Steps
    {
        get => steps ?? Cells;
        init => steps = value;
    }

    public bool HasEmptyText => Texts.Contains("");

    /// <summary>The sum of the lengths of its texts. Of two failed cases, the one with fewer is shown.</summary>
    public int Letters => Texts.Sum(text => text.Length);

    public int LongestText => Texts.Select(text => text.Length).DefaultIfEmpty().Max();

    public bool Equals(Problem? other) => Input.Equals(other?.Input);

    public override int GetHashCode() => Input.GetHashCode();

    private static IEnumerable<string> TextsIn(object? value) =>
        value is string text ? [text] : value as string[] ?? [];
}

/// <param name="Golden">The reference's answer. It may hold more than the contract's results.</param>
internal sealed record TestCase(string Name, Problem Problem, Values Golden);

/// <summary>One kind of case.</summary>
/// <param name="Purpose">One line on what it is for, which students see.</param>
/// <param name="Share">Of an entry's points, unless the course says otherwise. It is earned when all cases pass.</param>
/// <param name="Inputs">Named problems, the same for the same seed. They are made as they are asked for.</param>
internal sealed record GroupRecipe(
    string Name,
    string Purpose,
    double Share,
    Func<int, IEnumerable<(string Name, Problem Problem)>> Inputs
)
{
    /// <summary>That of the suite which students have, unless the course names another.</summary>
    public const int DefaultSeed = 1991;

    /// <summary>Whether failing it costs its share and nothing else, unless the course says otherwise.</summary>
    public bool IsMinor { get; init; }
}
