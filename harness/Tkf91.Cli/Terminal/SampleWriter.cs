using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Cli.Terminal;

/// <summary>Prints numbered samples as they come, as blocks or as JSON lines.</summary>
/// <param name="count">How many there will be.</param>
internal sealed class SampleWriter(int count, bool isJson, bool isApproximate) : IDisposable
{
    private readonly AnswerWriter writer = new(isJson);
    private readonly IProgress<double> meter = Screen.MeterFor("sampling");
    private int number;

    /// <param name="chain">Null for an exact sample.</param>
    public void Write(IReadOnlyDictionary<string, string> rows, int? chain = null)
    {
        number++;
        writer.Write(isJson ? AsJson(rows, chain) : AsText(rows, chain));

        // In a terminal the samples themselves show the progress.
        if (Display.ShowsResults)
            writer.Flush();
        else
            meter.Report((double)number / count);
    }

    public void Dispose() => writer.Dispose();

    private string AsJson(IReadOnlyDictionary<string, string> rows, int? chain)
    {
        var line = new Values
        {
            ["sample"] = number,
            ["chain"] = chain,
            ["rows"] = Values.Of(rows),
            ["approximate"] = isApproximate ? true : null,
        };
        return $"{line}\n";
    }

    private string AsText(IReadOnlyDictionary<string, string> rows, int? chain)
    {
        var title = chain is null ? $"sample {number}" : $"sample {number}, from chain {chain}";
        return SafeText.ForLog($"{title}\n{AlignmentText.Blocks([.. AlignmentText.RowsOf(rows)])}");
    }
}
