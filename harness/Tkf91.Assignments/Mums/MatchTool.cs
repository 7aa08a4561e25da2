using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Classics.Mums;
using Tkf91.Grader.Common;

namespace Tkf91.Assignments.Mums;

/// <summary>A tool that finds the matches of pairs of genomes, and can draw them.</summary>
internal abstract class MatchTool(MatchAssignment assignment) : ClassicTool(assignment)
{
    protected static Setting MinLength { get; } =
        new(MatchAssignment.MinLength, SettingKind.Integer, "The fewest letters of a match.", Default: 20);

    public override bool KeepsAmbiguity => true;

    public override string Picture => "a dot plot of the matches and their chain";

    public override bool TakesLinesLiterally => true;

    public sealed override IEnumerable<ToolResult> Run(ToolRequest request)
    {
        var pairs = request.Pairs();
        SequenceRecord[] records = [.. pairs.SelectMany(pair => new[] { pair.A, pair.B }).Distinct()];
        var letters = request.Letters.DnaOrProtein(records);
        var genomes = records.Zip(letters, (record, own) => new Genome(record, own)).ToDictionary(one => one.Record);
        if (letters.Any(own => own.AsSpan().ContainsAnyExcept("ACGT")) && LetterReader.AreNucleotides(records))
            request.Notify("N and other ambiguity codes are compared as letters of their own; see --ambiguous.");

        return pairs.Select(pair => Compare(genomes[pair.A], genomes[pair.B], request));
    }

    protected static string[][] Facts(Genome a, Genome b, int matches, IReadOnlyList<Mum> chain, int minLength) =>
        [
            ["A", $"{a.Name}, {Spelling.Count(a.Letters.Length, "letter")}"],
            ["B", $"{b.Name}, {Spelling.Count(b.Letters.Length, "letter")}"],
            ["matches", $"{matches:N0} of at least {Spelling.Count(minLength, "letter")}"],
            ["chain", $"{chain.Count:N0} of them, with {Spelling.Count(chain.Sum(match => match.Length), "letter")}"],
        ];

    protected abstract ToolResult Compare(Genome a, Genome b, ToolRequest request);
}

internal sealed record Genome(SequenceRecord Record, string Letters)
{
    public string Name => Record.Label;
}
