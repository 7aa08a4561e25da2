using System.Buffers;
using System.Collections;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Tkf91.Grader.Records;

/// <summary>
/// Reads and writes <see cref="Values"/> as a JSON object. A null is left out, and <see cref="DBNull"/> is written as one.
/// </summary>
internal sealed class ValuesJson : JsonConverter<Values>
{
    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true };

    /// <exception cref="JsonException">The text is not one JSON object.</exception>
    public static Values Parse(string json) => Parse(json.AsMemory());

    /// <inheritdoc cref="Parse(string)"/>
    public static Values Parse(ReadOnlyMemory<char> json)
    {
        using var document = JsonDocument.Parse(json, Lenient);
        return ReadObject(document.RootElement);
    }

    /// <summary>On one line, without its end.</summary>
    public static string Line(Values values)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(bytes))
            WriteValue(writer, values);

        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    public override Values Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        ReadObject(JsonElement.ParseValue(ref reader));

    public override void Write(Utf8JsonWriter writer, Values value, JsonSerializerOptions options) =>
        WriteValue(writer, value);

    private static Values ReadObject(JsonElement json)
    {
        if (json.ValueKind != JsonValueKind.Object)
            throw new JsonException("It is not a JSON object.");

        try
        {
            return new(json.EnumerateObject().Select(member => (member.Name, ReadValue(member.Value))));
        }
        catch (InvalidOperationException error)
        {
            throw new JsonException("It holds half of a surrogate pair.", error);
        }
    }

    private static object? ReadValue(JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.Object => ReadObject(json),
            JsonValueKind.Array => json.EnumerateArray().Select(ReadValue).ToArray(),
            JsonValueKind.String => json.GetString(),
            JsonValueKind.Number => ReadNumber(json.GetRawText()),
            JsonValueKind.Null => null,
            _ => json.GetBoolean(),
        };

    // A number that a double would spell otherwise stays text, so that none of its digits is lost.
    private static object ReadNumber(string digits)
    {
        var number = double.Parse(digits, CultureInfo.InvariantCulture);
        return Values.Spelled(number) == digits ? number : digits;
    }

    private static void WriteValue(Utf8JsonWriter writer, object? value)
    {
        switch (value)
        {
            case double number when double.IsFinite(number):
                writer.WriteNumberValue(number);
                break;
            case int whole:
                writer.WriteNumberValue(whole);
                break;
            case bool flag:
                writer.WriteBooleanValue(flag);
                break;
            case Values values:
                WriteObject(writer, values);
                break;
            case IEnumerable list and not string:
                WriteArray(writer, list);
                break;
            case null or DBNull:
                writer.WriteNullValue();
                break;
            default:
                writer.WriteStringValue(Values.Spelled(value));
                break;
        }
    }

    private static void WriteObject(Utf8JsonWriter writer, Values values)
    {
        writer.WriteStartObject();
        foreach (var (name, value) in values.Items.Where(item => item.Value is not null))
        {
            writer.WritePropertyName(name);
            WriteValue(writer, value);
        }

        writer.WriteEndObject();
    }

    private static void WriteArray(Utf8JsonWriter writer, IEnumerable list)
    {
        writer.WriteStartArray();
        foreach (var item in list)
            WriteValue(writer, item);

        writer.WriteEndArray();
    }
}
