using System.Security.Cryptography;
using System.Text;
using Tkf91.Grader.Build;
using Tkf91.Grader.Sequences;

namespace Tkf91.Grader.Suites;

/// <summary>A second suite, whose inputs students never see.</summary>
internal static class HiddenSuite
{
    public const string Prefix = "hidden-";
    public const string OwnGroup = "own";

    // A textbook solution must be able to answer them within the default limits.
    private const int LongestSequence = 3000,
        MostPairs = 40;

    /// <summary>A number is itself, and any other text is hashed to one.</summary>
    public static int SeedFrom(string? secret) =>
        secret is null ? RandomNumberGenerator.GetInt32(int.MaxValue)
        : int.TryParse(secret, out var number) ? number
        : System.Buffers.Binary.BinaryPrimitives.ReadInt32LittleEndian(SHA256.HashData(Encoding.UTF8.GetBytes(secret)))
            & int.MaxValue;

    /// <summary>
    /// Pairs each record with the next one of its file. Files with one record are paired with each other.
    /// </summary>
    public static IReadOnlyList<(string Name, Problem Problem)> OwnInputs(
        IReadOnlyList<string> files,
        LetterReader letters,
        Action<string> notify
    )
    {
        var byFile = files.Select(SequenceFile.Read).ToList();
        var singles = byFile.Where(records => records.Count == 1).Select(records => records[0]).ToList();
        if (singles is [var alone])
        {
            throw new InputException(
                $"{alone.Source} has one sequence, and nothing to pair it with; add a record, or a second file with one."
            );
        }

        var pairs = byFile
            .Where(records => records.Count > 1)
            .Append(singles)
            .SelectMany(records => records.Zip(records.Skip(1)))
            .ToList();
        if (pairs.Count > MostPairs)
            notify($"of {pairs.Count} pairs, the first {MostPairs} are used.");

        var read = pairs
            .Take(MostPairs)
            .Select(pair => (A: letters.Sequence(pair.First), B: letters.Sequence(pair.Second)))
            .ToList();
        if (read.Exists(pair => Math.Max(pair.A.Length, pair.B.Length) > LongestSequence))
            notify($"longer sequences are cut to their first {LongestSequence:N0} letters.");

        static string Cut(string sequence) => sequence[..Math.Min(sequence.Length, LongestSequence)];
        return
        [
            .. read.Select(
                (pair, index) => ($"{index + 1}", new Problem(Cut(pair.A), Cut(pair.B), ModelParameters.Standard))
            ),
        ];
    }

    /// <summary>With names of its own, and with nothing in a group's description that came from its files.</summary>
    public static Suite AsHidden(this Suite suite) =>
        suite with
        {
            Groups =
            [
                .. suite.Groups.Select(group =>
                    group with
                    {
                        Name = Prefix + group.Name,
                        Purpose =
                            group.Name == OwnGroup
                                ? "Hidden pairs that the instructor chose."
                                : $"Hidden cases of the same kind as {group.Name}.",
                    }
                ),
            ],
        };
}
