using System.Text.Json;
using Tkf91.Grader.Input;
using Tkf91.Reference;

namespace Tkf91.Grader.Sequences;

/// <summary>Parameters as they were typed.</summary>
internal sealed record TypedParameters(
    string Lambda,
    string Mu,
    string T,
    string Pa,
    string Pc,
    string Pg,
    string Pt,
    Boundary Boundary
)
{
    public Tkf91Model ToModel() => Tkf91Model.Parse(Lambda, Mu, T, [Pa, Pc, Pg, Pt], Boundary);
}

/// <summary>
/// Reads one JSON object a line: <c>a</c>, <c>b</c>, and any of <c>lambda</c>, <c>mu</c>, <c>t</c>, <c>pi</c> and
/// <c>boundary</c>.
/// </summary>
internal sealed class BatchFile(TypedParameters defaults, LetterReader letters)
{
    private const int MostModelsKept = 1000;

    private readonly Dictionary<TypedParameters, Tkf91Model> models = [];

    /// <summary>Calls <paramref name="align"/> for each line in turn, and stops at the first bad one.</summary>
    public void ForEach(string path, Action<Tkf91Model, string, string> align, IProgress<double> progress)
    {
        var text = TextFile.Read(path);
        var number = 0;
        foreach (var range in text.AsSpan().Split('\n'))
        {
            number++;
            progress.Report((double)range.Start.Value / Math.Max(text.Length, 1));
            if (text.AsSpan(range).IsWhiteSpace())
                continue;

            try
            {
                using var line = JsonDocument.Parse(text.AsMemory(range), new() { AllowTrailingCommas = true });
                if (line.RootElement.ValueKind != JsonValueKind.Object)
                    throw new JsonException();
                align(Model(line.RootElement), Sequence(line.RootElement, "a"), Sequence(line.RootElement, "b"));
            }
            catch (Exception error)
                when (error is JsonException or InvalidOperationException or InputException or Tkf91InputException)
            {
                var complaint = error is InputException or Tkf91InputException
                    ? error.Message
                    : """this is not one JSON object. Write each case on a line of its own, like {"a": "ACGT", "b": "AGT"}.""";
                throw new InputException($"{TextFile.DisplayName(path)}, line {number}: {complaint}");
            }
        }
    }

    private static string Number(JsonElement value) =>
        value.ValueKind == JsonValueKind.String ? value.GetString()! : value.GetRawText();

    private string Sequence(JsonElement line, string key)
    {
        if (!line.TryGetProperty(key, out var value) || value.ValueKind != JsonValueKind.String)
        {
            throw new InputException(
                $"\"{key}\" is missing or is not a string; each line needs the sequences \"a\" and \"b\"."
            );
        }

        return letters.Sequence(SequenceRecord.Typed($"\"{key}\"", value.GetString()!));
    }

    private Tkf91Model Model(JsonElement line)
    {
        string Or(string key, string fallback) => line.TryGetProperty(key, out var value) ? Number(value) : fallback;
        var parameters = defaults with
        {
            Lambda = Or("lambda", defaults.Lambda),
            Mu = Or("mu", defaults.Mu),
            T = Or("t", defaults.T),
        };
        if (line.TryGetProperty("pi", out var pi))
        {
            parameters =
                pi.ValueKind == JsonValueKind.Array && pi.GetArrayLength() == 4
                    ? parameters with
                    {
                        Pa = Number(pi[0]),
                        Pc = Number(pi[1]),
                        Pg = Number(pi[2]),
                        Pt = Number(pi[3]),
                    }
                    : throw new InputException("\"pi\" must be a list of four frequencies, for A, C, G and T.");
        }

        if (line.TryGetProperty("boundary", out var boundary))
        {
            parameters = parameters with
            {
                Boundary = Number(boundary).ToLowerInvariant() switch
                {
                    "practical" => Boundary.Practical,
                    "paper" => Boundary.Paper,
                    _ => throw new InputException("\"boundary\" must be \"practical\" or \"paper\"."),
                },
            };
        }

        if (models.Count > MostModelsKept)
            models.Clear();
        return models.TryGetValue(parameters, out var model) ? model : models[parameters] = parameters.ToModel();
    }
}
