using System.Text.Json;
using System.Text.Json.Serialization;

namespace Tkf91.Grader.Records;

/// <summary>An input that shows a finding, with all that is needed to run it again.</summary>
/// <param name="Case">The case that it is, or was shrunk from.</param>
/// <param name="Command">Runs just this input, from the submission's folder.</param>
[JsonConverter(typeof(Json))]
internal sealed record Example(string Case, Values Input, Values Expected, string Command)
{
    public const string RunCommand = "tkf91 run";

    /// <summary>Null if the entry gave no answer.</summary>
    public Values? Actual { get; init; }

    /// <summary>The letters of the input before shrinking. Null if it is the case itself.</summary>
    public int? ShrunkFrom { get; init; }

    /// <summary>What the assignment's judge measured of the answer.</summary>
    public Values Remarks { get; init; } = new();

    /// <summary>The end of what the submission printed before a fault.</summary>
    public string? Printed { get; init; }

    /// <summary>The case, and whether it was made smaller, in words.</summary>
    public string Origin => ShrunkFrom is { } letters ? $"{Case}, shrunk from {letters} letters in all" : Case;

    /// <summary>In JSON the input stands among the example's own members, and the remarks follow the answers.</summary>
    private sealed class Json : JsonConverter<Example>
    {
        private static readonly string[] OwnMembers =
        [
            "case",
            "expected",
            "command",
            "actual",
            "shrunkFrom",
            "printed",
        ];

        public override Example Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var all = new ValuesJson().Read(ref reader, typeof(Values), options);
            if (all["case"] is not string name || all["expected"] is not Values expected)
                throw new JsonException("An example lacks its case or its expected answer.");

            var others = all.Items.ExceptBy(OwnMembers, item => item.Name);
            var input = others.IntersectBy(NamesBefore("expected", all), item => item.Name).ToList();
            return new(name, new(input), expected, all["command"] as string ?? "")
            {
                Actual = all["actual"] as Values,
                ShrunkFrom = (int?)(all["shrunkFrom"] as double?),
                Remarks = new(others.Except(input)),
                Printed = all["printed"] as string,
            };
        }

        public override void Write(Utf8JsonWriter writer, Example value, JsonSerializerOptions options)
        {
            Values all = new([
                ("case", value.Case),
                .. value.Input.Items,
                ("expected", value.Expected),
                ("command", value.Command),
                ("actual", value.Actual),
                ("shrunkFrom", value.ShrunkFrom),
                .. value.Remarks.Items,
                ("printed", value.Printed),
            ]);
            new ValuesJson().Write(writer, all, options);
        }

        private static IEnumerable<string> NamesBefore(string last, Values values) =>
            values.Items.Select(item => item.Name).TakeWhile(name => name != last);
    }
}
