using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Tkf91.Grader.Common;
using Tkf91.Runner;

namespace Tkf91.Grader.Records;

/// <summary>
/// In JSON, an entry's <see cref="EntryResult.Overall"/> stands under its own name, and has its details beside its
/// status.
/// </summary>
internal sealed class EntryListJson : JsonConverter<IReadOnlyList<EntryResult>>
{
    private const string Overall = "overall";
    private const string Status = "status";

    public override IReadOnlyList<EntryResult> Read(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    )
    {
        var entries = JsonSerializer.Deserialize<JsonObject[]>(ref reader, options)!;
        return Array.ConvertAll(entries, entry => FromStored(entry, options));
    }

    public override void Write(
        Utf8JsonWriter writer,
        IReadOnlyList<EntryResult> value,
        JsonSerializerOptions options
    ) => new JsonArray([.. value.Select(entry => ToStored(entry, options))]).WriteTo(writer, options);

    private static JsonObject ToStored(EntryResult entry, JsonSerializerOptions options)
    {
        var json = JsonSerializer.SerializeToNode(entry, options)!.AsObject();
        if (entry.Overall is not { } overall)
            return json;

        var members = new Values { [Status] = Spelling.Kebab(overall.Status) }.With(overall.Details);
        var words = overall.Name.Split('-');
        var key = words[0] + string.Concat(words.Skip(1).Select(NameStyle.Pascal));
        json.SetAt(json.IndexOf(Overall), key, JsonSerializer.SerializeToNode(members, options));
        return json;
    }

    private static EntryResult FromStored(JsonObject json, JsonSerializerOptions options)
    {
        var entry = json.Deserialize<EntryResult>(options) ?? throw new JsonException("An entry is null.");
        var ownKeys = options.GetTypeInfo(typeof(EntryResult)).Properties.Select(property => property.Name);
        var (key, stored) = json.ExceptBy(ownKeys, member => member.Key).FirstOrDefault(IsCheck);
        if (stored is null)
            return entry;

        var name = JsonNamingPolicy.KebabCaseLower.ConvertName(key);
        var status = stored[Status].Deserialize<OverallStatus>(options);
        var details = stored.Deserialize<Values>(options)!.Items.Where(item => item.Name != Status);
        return entry with { Overall = new(name, status, new(details)) };
    }

    private static bool IsCheck(KeyValuePair<string, JsonNode?> member) =>
        member.Value is JsonObject json && json.ContainsKey(Status);
}
