using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Store;

namespace Tkf91.Grader.Copies;

/// <summary>Finds submissions whose tokens are equal apart from names, comments and layout.</summary>
internal static class SameCode
{
    /// <summary>
    /// A line for each of our own solutions: its name, and the hash of each piece. Their sources must not be carried,
    /// since every starter holds a copy of the grader.
    /// </summary>
    public const string OwnSolutionsFile = "own-solutions.txt";

    // So little code can be equal by chance.
    private const int FewestTokens = 60;

    public static IReadOnlyList<CodeGroup> Among(IEnumerable<string> submissions, SourceStore sources)
    {
        var given = Piece.AllIn(sources.Starter()).ToHashSet();
        var ownSolutions = Resources.Text(OwnSolutionsFile).Split('\n').Select(line => line.Trim().Split(' ')).ToList();
        Signature? SignatureOf(string submission)
        {
            var pieces = Piece.AllIn(sources.Of(submission) ?? []).Except(given).ToList();
            if (pieces.Sum(piece => piece.Tokens) < FewestTokens)
                return null;

            var hashes = pieces.ConvertAll(piece => piece.Hash);
            var closest = ownSolutions.Where(line => hashes.TrueForAll(line.Contains)).MinBy(line => line.Length);
            return new(ContentHash.Of(hashes.Select(hash => (hash, Array.Empty<byte>()))), closest?[0]);
        }

        var groups =
            from submission in submissions
            group submission by SignatureOf(submission) into same
            where same.Key is not null && (same.Count() > 1 || same.Key.OwnSolution is not null)
            select new CodeGroup([.. same], same.Key!.OwnSolution);
        return [.. groups];
    }

    private sealed record Signature(string Hash, string? OwnSolution);
}
