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

    public override string Picture => "a dot plot of the matches and their chain";

    public sealed override IEnumerable<ToolResult> Run(ToolRequest request)
    {
        var pairs = request.Pairs();
        SequenceRecord[] records = [.. pairs.SelectMany(pair => new[] { pair.A, pair.B }).Distinct()];
        var areNucleotides = LetterReader.AreNucleotides(records);
        var genomes = records.ToDictionary(record => record, record => Genome.Of(record, request, areNucleotides));
        if (areNucleotides && genomes.Values.Any(genome => genome.Letters.AsSpan().ContainsAnyExcept("ACGT")))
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

    /// <summary>Real genomes have ambiguity codes, so those are kept unless the user asks otherwise.</summary>
    public static Genome Of(SequenceRecord record, ToolRequest request, bool isDna)
    {
        if (isDna && !request.Letters.RefusesAmbiguity)
            return new(record, request.Letters.Sequence(record));

        var letters = request.Letters.AnyLetters(record);
        return new(record, isDna ? letters.Replace('U', 'T') : letters);
    }
}
