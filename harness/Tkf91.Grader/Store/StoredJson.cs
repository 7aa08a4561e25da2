using System.Text.Json;
using Tkf91.Grader.Common;

namespace Tkf91.Grader.Store;

/// <summary>Files that can be made again by running the submissions, so that a damaged one is merely missing.</summary>
internal static class StoredJson
{
    public static void Write<T>(string path, T content) =>
        WholeFile.Write(path, JsonSerializer.Serialize(content, JsonStyle.Indented));

    public static T? Read<T>(string path)
        where T : class
    {
        try
        {
            return JsonSerializer.Deserialize<T>(File.ReadAllBytes(path), JsonStyle.Indented);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or JsonException)
        {
            return null;
        }
    }
}
