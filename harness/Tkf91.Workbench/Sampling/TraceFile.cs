using System.Globalization;
using System.Text;

namespace Tkf91.Workbench.Sampling;

/// <summary>
/// The samples' figures as the program Tracer reads them: comments, a header, and then lines whose first number rises
/// in equal steps. It takes one chain, so ours follow one another. It would warn of a column with the chain's number as
/// one that never mixes, so only a comment gives their lengths.
/// </summary>
internal sealed class TraceFile
{
    private const int FormatVersion = 1;

    private readonly List<(int Chain, double[] Figures)> lines = [];

    public void Add(Sample sample) => lines.Add((sample.Chain, sample.Draw.Figures));

    public string Text(SamplingRun run)
    {
        var lengths = lines.CountBy(line => line.Chain).Select(chain => chain.Value);
        var text = new StringBuilder();
        text.Append(CultureInfo.InvariantCulture, $"# tkf91 trace, format {FormatVersion}, without the burn-in\n");
        text.Append("# The chains follow one another, with so many lines: ").AppendJoin(' ', lengths).Append('\n');
        text.AppendJoin('\t', ["state", .. Draw.Names]).Append('\n');
        foreach (var (index, line) in lines.OrderBy(line => line.Chain).Index())
            text.Append(index * run.Thin).Append('\t').AppendJoin('\t', line.Figures).Append('\n');

        return text.ToString();
    }
}
