using System.Text.Json;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Store;

/// <summary>What races head to head showed, kept until either side is timed again.</summary>
internal sealed class DuelStore(string reports)
{
    private const int FormatVersion = 1;

    private readonly string folder = Path.Combine(reports, ".duels");

    public bool Has(Pairing pairing) => Read(pairing) is not null;

    /// <summary>Null for a tie, and if they have not raced.</summary>
    public Duel? Find(Pairing pairing) => pairing.Decide(Read(pairing)?.Ratio);

    /// <inheritdoc cref="Pairing.Decide"/>
    public void Save(Pairing pairing, Estimate? ratio) =>
        StoredJson.Write(PathOf(pairing), new Stored(FormatVersion, ratio));

    private string PathOf(Pairing pairing)
    {
        var name = ContentHash.Of([("pairing", JsonSerializer.SerializeToUtf8Bytes(pairing, JsonStyle.Indented))]);
        return Path.Combine(folder, $"{name[..24]}.json");
    }

    private Stored? Read(Pairing pairing)
    {
        var stored = StoredJson.Read<Stored>(PathOf(pairing));
        return stored?.FormatVersion == FormatVersion ? stored : null;
    }

    private sealed record Stored(int FormatVersion, Estimate? Ratio);
}
