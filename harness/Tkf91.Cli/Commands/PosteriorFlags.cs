using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Workbench.Analysis;
using Tkf91.Workbench.Pages;

namespace Tkf91.Cli.Commands;

/// <summary>The options that ask how sure the best alignment is.</summary>
internal sealed class PosteriorFlags
{
    private readonly Option<bool> posterior = new("--posterior")
    {
        Description = "Print the best alignment, with the probability of each column under it.",
    };

    public ResultFile Page { get; } =
        new("--html", "Draw the tree and that alignment, shaded by probability, and for a pair its homologies.", '<');

    public IEnumerable<Option> All => [posterior, Page.Option];

    public bool WantsPage(ParseResult parsed) => parsed.WasGiven(Page.Option);

    /// <summary>The question, with what these options add to it.</summary>
    public TreeQuestion Ask(ParseResult parsed, TreeQuestion question)
    {
        Page.Prepare(parsed);
        return question with
        {
            WantsPosterior = parsed.GetValue(posterior) || WantsPage(parsed),
            WantsLikelihood = question.WantsLikelihood || WantsPage(parsed),
        };
    }

    public void WritePage(ParseResult parsed, TreeFindings findings)
    {
        if (WantsPage(parsed))
            Screen.Message($"wrote {Page.Write(parsed, AlignmentPage.Render(findings))}");
    }
}
