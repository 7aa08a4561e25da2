using System.Collections.ObjectModel;
using Tkf91.Grader.Intake;
using Tkf91.Runner;

namespace Tkf91.Grader.Build.Native;

/// <summary>A source with one set of options. A build file can make several of one source.</summary>
/// <param name="Listings">The ways in which build files compile it with these options.</param>
internal sealed record Unit(
    SubmittedFile File,
    CompileOptions Options,
    Outline Outline,
    IReadOnlyList<Compilation> Listings
)
{
    private const int Unlisted = 1000;

    public string Path => File.Path;

    /// <summary>By path: what is compiled in place of a file's own text.</summary>
    public IReadOnlyDictionary<string, string> Texts { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    public bool IsCpp => Options.IsCpp || File.Extension is not (".c" or ".h") || File.Name.EndsWith('C');

    /// <summary>Low for what the outermost build file builds by default, and high for what none mentions.</summary>
    public int Standing =>
        Listings
            .Select(listing => 2 * SourcePath.Depth(listing.BuildFile) + (listing.IsDefault ? 0 : 1))
            .DefaultIfEmpty(Unlisted)
            .Min();

    public bool IsListed => Listings.Count > 0;

    public bool LooksLikeTest { get; init; }

    /// <summary>A program or a test, which serves the entries only with what nothing else has.</summary>
    public bool IsDriver => LooksLikeTest || Outline.HasMain;

    public bool SharesTargetWith(Unit other) =>
        Listings.IntersectBy(other.Listings.Select(item => item.Target), item => item.Target).Any();

    /// <summary>Whether its name, its macros or a target speak of this entry rather than of another.</summary>
    public bool IsMeantFor(string entry) =>
        Listings
            .Select(listing => listing.Target)
            .DefaultIfEmpty("")
            .Any(target => EntryNames.Guess($"{File.Name} {target} {string.Concat(UsedDefines)}") == entry);

    /// <summary>The macros from the build file that the code mentions.</summary>
    public IEnumerable<string> UsedDefines =>
        Options.Defines.Where(flag => Outline.Mentions(flag[2..].Split('=', '(')[0]));
}
