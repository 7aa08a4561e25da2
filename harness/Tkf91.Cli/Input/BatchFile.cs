using System.Text.Json;
using Tkf91.Classics;
using Tkf91.Grader;
using Tkf91.Grader.Input;
using Tkf91.Grader.Records;
using Tkf91.Reference;

namespace Tkf91.Cli.Input;

/// <summary>A file with one JSON object a line.</summary>
internal static class BatchFile
{
    /// <summary>Writes what each line gives, in order, and stops at the first bad one.</summary>
    /// <param name="example">A good line, for the message about a bad one.</param>
    /// <param name="compute">Is called on several threads at once.</param>
    public static void ForEach<T>(
        string path,
        string example,
        Func<Values, T> compute,
        Action<T> write,
        IProgress<double> progress
    )
    {
        var text = TextFile.Read(path);
        T ComputeLine(Line line)
        {
            InputException AtThisLine(string complaint) =>
                new($"{TextFile.DisplayName(path)}, line {line.Number}: {complaint}");

            try
            {
                return compute(ValuesJson.Parse(text.AsMemory(line.Range)));
            }
            catch (JsonException)
            {
                throw AtThisLine($"this is not one JSON object. Write each case on a line of its own, like {example}.");
            }
            catch (Exception error) when (error is InputException or Tkf91InputException or ClassicsInputException)
            {
                throw AtThisLine(error.Message);
            }
        }

        InOrder.Run(LinesOf(text), ComputeLine, write, progress);
    }

    private static List<Line> LinesOf(string text)
    {
        var lines = new List<Line>();
        var number = 0;
        foreach (var range in text.AsSpan().Split('\n'))
        {
            number++;
            if (!text.AsSpan(range).IsWhiteSpace())
                lines.Add(new(number, range));
        }

        return lines;
    }

    private sealed record Line(int Number, Range Range);
}
