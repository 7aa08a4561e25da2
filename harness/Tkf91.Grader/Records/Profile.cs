namespace Tkf91.Grader.Records;

/// <summary>Where an entry's time goes.</summary>
/// <param name="Basis">What the shares are of, as it follows "Shares of". Null if there is no profile.</param>
/// <param name="Places">The costliest first.</param>
internal sealed record Profile(string? Basis, IReadOnlyList<ProfilePlace> Places)
{
    private const int MostPlaces = 10;
    private const double LeastShare = 0.01;

    /// <summary>Null if there is a profile.</summary>
    public string? WhyNot { get; init; }

    public static Profile Missing(string whyNot) => new(null, []) { WhyNot = whyNot };

    /// <param name="costs">A place may come more than once.</param>
    public static Profile Of(string basis, IReadOnlyCollection<(ProfilePlace Place, double Cost)> costs)
    {
        var total = costs.Sum(item => item.Cost);
        var places = costs
            .GroupBy(item => item.Place, item => item.Cost)
            .Select(same => same.Key with { Share = Math.Round(same.Sum() / total, 3) })
            .Where(place => place.Share >= LeastShare)
            .OrderByDescending(place => place.Share);
        return new(basis, [.. places.Take(MostPlaces)]);
    }
}

/// <param name="Name">Of a method, a function or a library.</param>
internal sealed record ProfilePlace(string Name)
{
    /// <summary>From 0 to 1.</summary>
    public double Share { get; init; }

    public string? File { get; init; }

    public int? Line { get; init; }

    /// <summary>The text of that line.</summary>
    public string? Source { get; init; }
}
