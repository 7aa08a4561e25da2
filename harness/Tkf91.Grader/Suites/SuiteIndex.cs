using System.Text.Json;
using System.Text.Json.Serialization;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;

namespace Tkf91.Grader.Suites;

internal sealed record ListedGroup(string Name, string Purpose, int Cases);

/// <summary>The file that says what a suite's folder holds.</summary>
/// <param name="Assignment">See <see cref="Seam.Assignment.StoredId"/>.</param>
internal sealed partial record SuiteIndex(
    int FormatVersion,
    int Seed,
    string Credit,
    ListedGroup[] Groups,
    [property: JsonPropertyOrder(-1)] string? Assignment = null
)
{
    public const string FileName = "suite.json";
    public const int CurrentVersion = 1;

    public static bool IsIn(string folder) => File.Exists(Path.Combine(folder, FileName));

    public static SuiteIndex Read(string folder)
    {
        var path = Path.Combine(folder, FileName);
        return Parse(path, TextFile.Read(path));
    }

    public static SuiteIndex Parse(string path, string text)
    {
        try
        {
            var version = JsonSerializer.Deserialize(text, Json.Default.Versioned)?.FormatVersion;
            if (version is not (CurrentVersion or null))
            {
                throw new InputException(
                    $"{path} has format version {version}, and this grader reads version {CurrentVersion}; "
                        + "update the grader."
                );
            }

            var index = JsonSerializer.Deserialize(text, Json.Default.SuiteIndex);
            return index is null || index.Groups.Contains(null) ? throw new JsonException("It holds null.") : index;
        }
        catch (JsonException error)
        {
            throw new InputException(
                $"{path} is damaged. {HowToRewrite(path)} --seed N, where N is its seed. {error.Message}"
            );
        }
    }

    /// <summary>The start of a sentence on what to do about a damaged file of a suite.</summary>
    public static string HowToRewrite(string file)
    {
        var folder = Path.GetDirectoryName(file);
        return $"Write the suite again with tkf91 goldens --out {(string.IsNullOrEmpty(folder) ? "." : folder)}";
    }

    public SuiteFile ToFile() => new(FileName, JsonSerializer.Serialize(this, JsonStyle.Indented) + "\n");

    private sealed record Versioned(int FormatVersion);

    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
        RespectRequiredConstructorParameters = true,
        RespectNullableAnnotations = true
    )]
    [JsonSerializable(typeof(Versioned))]
    [JsonSerializable(typeof(SuiteIndex))]
    private sealed partial class Json : JsonSerializerContext;
}
