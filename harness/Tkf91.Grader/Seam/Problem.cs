using Tkf91.Grader.Records;

namespace Tkf91.Grader.Seam;

/// <summary>The input of one call: a value for each parameter of the contract.</summary>
internal sealed record Problem(Values Input)
{
    /// <summary>Its sequences. Where they come by name, any other text only describes them, as a tree does.</summary>
    public IEnumerable<string> Texts
    {
        get
        {
            var named = Input.Items.Select(item => item.Value).OfType<Values>().FirstOrDefault();
            return (named ?? Input).Items.Select(item => item.Value).OfType<string>();
        }
    }

    /// <summary>The product of the lengths of its texts, by which time is allowed and speed is measured.</summary>
    public long Cells => Texts.Aggregate(1L, (cells, text) => cells * text.Length);

    /// <summary>The sum of those lengths. Of two failed cases, the one with fewer letters is shown.</summary>
    public int Letters => Texts.Sum(text => text.Length);

    public int LongestText => Texts.Select(text => text.Length).DefaultIfEmpty().Max();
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
