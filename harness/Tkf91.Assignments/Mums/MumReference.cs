using Tkf91.Classics.Mums;

namespace Tkf91.Assignments.Mums;

/// <summary>The library, with the contract's signature.</summary>
internal static class MumReference
{
    public static int[][] Mums(string a, string b, int minLength) => Rows(MumFinder.Find(a, b, minLength));

    public static int[][] Rows(IEnumerable<Mum> matches) =>
        [.. matches.Select(match => new[] { match.StartA, match.StartB, match.Length })];
}
