using Tkf91.Grader.Records;

namespace Tkf91.Grader.Reports;

/// <param name="Place">Such as "sweep, scalar.c:12".</param>
internal sealed record ProfileRow(double Percent, string Place, string? Source);

/// <summary>An entry's profile as people read it.</summary>
/// <param name="Caption">What the shares are of, or why there are none.</param>
internal sealed record ProfileView(string Entry, string Caption, IReadOnlyList<ProfileRow> Rows)
{
    /// <summary>Empty unless profiles were asked for.</summary>
    public static IReadOnlyList<ProfileView> Of(Report report) =>
        [.. report.Entries.Where(entry => entry.Profile is not null).Select(entry => Of(entry.Name, entry.Profile!))];

    private static ProfileView Of(string entry, Profile profile)
    {
        var caption = profile.WhyNot is null ? $"Shares of {profile.Basis}." : $"No profile: {profile.WhyNot}.";
        return new(entry, caption, [.. profile.Places.Select(RowOf)]);
    }

    private static ProfileRow RowOf(ProfilePlace place)
    {
        var where = place.File is null ? place.Name : $"{place.Name}, {place.File}:{place.Line}";
        return new(Math.Round(100 * place.Share), where, place.Source);
    }
}
