using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Tkf91.Grader.Suites;

/// <summary>A second suite, whose inputs students never see.</summary>
internal static class HiddenSuite
{
    public const string Prefix = "hidden-";
    public const string OwnGroup = "own";

    /// <summary>A number is itself, and any other text is hashed to one.</summary>
    public static int SeedFrom(string? secret)
    {
        if (secret is null)
            return RandomNumberGenerator.GetInt32(int.MaxValue);
        if (int.TryParse(secret, out var number))
            return number;

        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(secret));
        return BinaryPrimitives.ReadInt32LittleEndian(hash) & int.MaxValue;
    }

    /// <summary>With names of its own, and with nothing in a group's description that came from its files.</summary>
    public static Suite AsHidden(this Suite suite) => suite with { Groups = [.. suite.Groups.Select(AsHidden)] };

    private static CaseGroup AsHidden(CaseGroup group)
    {
        var purpose =
            group.Name == OwnGroup
                ? "Hidden pairs that the instructor chose."
                : $"Hidden cases of the same kind as {group.Name}.";
        return group with { Name = Prefix + group.Name, Purpose = purpose };
    }
}
