using Tkf91.Assignments.Classics;
using Tkf91.Classics.Blast;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Blast;

/// <summary>A search's settings and segments, for people and as JSON.</summary>
internal sealed class SearchReport(
    SearchInput input,
    BlastSettings settings,
    BlastResult result,
    BlastSensitivity? sensitivity
)
{
    private static readonly string[] Heading =
    [
        "query",
        "record",
        "score",
        "length",
        "identity",
        "in query",
        "in record",
        "strand",
    ];

    /// <summary>Whether the word length was raised for the size of the input.</summary>
    public bool HasGrownWords { get; init; }

    public Values Json() =>
        new()
        {
            [SearchLine.WordLength] = settings.WordLength,
            [SearchLine.Threshold] = settings.Threshold,
            [SearchLine.DropOff] = settings.DropOff,
            [SearchLine.MinScore] = settings.MinScore,
            ["detected"] = sensitivity?.Detected,
            [SearchLine.Existing] = sensitivity?.Existing,
            [DatabaseSearch.Sensitivity] = sensitivity?.Ratio,
            ["hits"] = result.Segments.Select(Json),
        };

    public string Text(bool withAlignments)
    {
        var facts = TextTable.Format(Facts());
        if (result.Segments.Count == 0)
            return facts;

        var table = TextTable.Format([Heading, .. result.Segments.Select(Row)], 2, 3, 4, 5, 6);
        var alignments = withAlignments ? result.Segments.Select(Alignment) : [];
        return string.Join("\n\n", [facts, table, .. alignments, "Positions count from 1 here, and from 0 in JSON."]);
    }

    private static string Size(string[] sequences) =>
        $"{Spelling.Count(sequences.Length, "record")}, {Spelling.Count(sequences.Sum(one => one.Length), "letter")}";

    private static string Range(int start, int length) => $"{start + 1}-{start + length}";

    private static string StrandOf(BlastSegment segment) => segment.IsReverse ? "minus" : "plus";

    private IEnumerable<string[]> Facts()
    {
        var scores = settings.Substitutions;
        var words = settings.IsProtein ? $"that score at least {settings.Threshold}" : "that are equal";
        var grown = HasGrownWords ? $" (raised from {BlastSettings.DnaWordLength} for the size of the input)" : "";
        yield return ["queries", Size(input.Queries)];
        yield return ["database", Size(input.Database) + (settings.BothStrands ? ", both strands" : "")];
        yield return ["scores", scores.Name ?? $"match {scores['A', 'A']}, mismatch {scores['A', 'C']}"];
        yield return
        [
            "words",
            $"{settings.WordLength} letters {words}{grown}, with {Spelling.Count(result.Hits, "hit")}",
        ];
        yield return ["drop-off", $"{settings.DropOff}"];
        yield return ["segments", $"{result.Segments.Count:N0} with a score of at least {settings.MinScore}"];
        if (sensitivity is var (detected, existing))
        {
            var share = $"{detected:N0} detected of the {existing:N0} matches that local alignment finds";
            yield return ["sensitivity", $"{sensitivity.Ratio:0.000}: {share}"];
        }
    }

    private string[] Row(BlastSegment segment) =>
        [
            input.QueryNames[segment.Query],
            input.RecordNames[segment.Record],
            $"{segment.Score}",
            $"{segment.Length}",
            $"{100.0 * segment.Identities / segment.Length:0.0}%",
            Range(segment.QueryStart, segment.Length),
            Range(segment.RecordStart, segment.Length),
            settings.IsProtein ? "none" : StrandOf(segment),
        ];

    private Values Json(BlastSegment segment) =>
        new()
        {
            [SearchLine.Query] = input.QueryNames[segment.Query],
            ["record"] = input.RecordNames[segment.Record],
            ["strand"] = settings.IsProtein ? null : StrandOf(segment),
            ["queryStart"] = segment.QueryStart,
            ["recordStart"] = segment.RecordStart,
            ["length"] = segment.Length,
            ["score"] = segment.Score,
            ["identities"] = segment.Identities,
        };

    private string Alignment(BlastSegment segment)
    {
        var (query, record) = (input.Queries[segment.Query], input.Database[segment.Record]);
        string[] names = [input.QueryNames[segment.Query], input.RecordNames[segment.Record]];
        var letters = record.Substring(segment.RecordStart, segment.Length);
        var (row, start) = segment.IsReverse
            ? (ReverseComplement(letters), record.Length - segment.RecordStart - segment.Length)
            : (letters, segment.RecordStart);
        var strand = segment.IsReverse ? ", counted along its reverse complement" : "";
        string[] rows = [query.Substring(segment.QueryStart, segment.Length), row];
        var blocks = AlignedRows.InBlocks(names, rows, [segment.QueryStart, start]);
        return $"Score {segment.Score} in {SafeText.OneLine(names[1])}{strand}\n{blocks}";
    }

    private static string ReverseComplement(string letters) =>
        new([.. letters.Reverse().Select(letter => "NTGCA"["ACGT".IndexOf(letter) + 1])]);
}
