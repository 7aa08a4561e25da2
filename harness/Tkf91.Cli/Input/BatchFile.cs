using System.Text.Json;
using Tkf91.Grader;
using Tkf91.Grader.Input;
using Tkf91.Grader.Records;
using Tkf91.Reference;

namespace Tkf91.Cli.Input;

/// <summary>A file with one JSON object a line.</summary>
internal static class BatchFile
{
    /// <summary>Calls <paramref name="use"/> for each line in turn, and stops at the first bad one.</summary>
    /// <param name="example">A good line, for the message about a bad one.</param>
    public static void ForEach(string path, string example, Action<Values> use, IProgress<double> progress)
    {
        var text = TextFile.Read(path);
        var number = 0;
        InputException AtThisLine(string complaint) => new($"{TextFile.DisplayName(path)}, line {number}: {complaint}");

        foreach (var range in text.AsSpan().Split('\n'))
        {
            number++;
            progress.Report((double)range.Start.Value / Math.Max(text.Length, 1));
            if (text.AsSpan(range).IsWhiteSpace())
                continue;

            try
            {
                use(ValuesJson.Parse(text[range]));
            }
            catch (JsonException)
            {
                throw AtThisLine($"this is not one JSON object. Write each case on a line of its own, like {example}.");
            }
            catch (Exception error) when (error is InputException or Tkf91InputException)
            {
                throw AtThisLine(error.Message);
            }
        }
    }
}
