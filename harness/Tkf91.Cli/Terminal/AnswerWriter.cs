using System.Text;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Runner;

namespace Tkf91.Cli.Terminal;

/// <summary>Writes answers to standard output, through one buffer: as JSON lines, or as small tables.</summary>
internal sealed class AnswerWriter(bool isJson) : IDisposable
{
    private readonly StreamWriter output = new(StandardStreams.OpenOutput(), new UTF8Encoding(false), 1 << 16);
    private bool isFirst = true;

    /// <summary>What to write for an answer. It may be called on any thread.</summary>
    /// <param name="names">Null for sequences that have none.</param>
    public string Render(Values answer, (string A, string B)? names = null)
    {
        var named = new Values { ["nameA"] = names?.A, ["nameB"] = names?.B }.With(answer);
        if (isJson)
            return $"{named}\n";

        var rows = named.Items.Where(item => item.Value is not null).SelectMany(Rows);
        return Safe(TextTable.Format(rows));
    }

    /// <summary>What to write for an answer that is text already.</summary>
    public static string Safe(string text) => $"{SafeText.ForLog(text.TrimEnd())}\n";

    public void Write(string rendered)
    {
        Screen.ClearStatus();
        if (!isJson && !isFirst)
            output.Write('\n');
        output.Write(rendered);
        isFirst = false;
    }

    public void Flush() => output.Flush();

    public void Dispose() => output.Dispose();

    private static IEnumerable<string[]> Rows((string Name, object? Value) result) =>
        result.Value is Values texts
            ? texts.Items.Select(text => new[] { text.Name, Values.Spelled(text.Value) })
            :
            [
                [InWords(result.Name), Values.Spelled(result.Value)],
            ];

    // A word of one letter names a sequence, and stays a capital.
    private static string InWords(string name)
    {
        var words = NameStyle.Snake(name).Split('_');
        return string.Join(' ', words.Select(word => word.Length == 1 ? word.ToUpperInvariant() : word));
    }
}
