using System.Buffers;
using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Grader;
using Tkf91.Grader.Input;

namespace Tkf91.Assignments.Blast;

/// <summary>The queries and the database that the tool was given.</summary>
internal sealed record SearchInput(
    string[] QueryNames,
    string[] Queries,
    string[] RecordNames,
    string[] Database,
    bool IsProtein
)
{
    // A peptide shorter than this may well hold nothing but A, C, G and T.
    private const int SurelyDna = 20;

    private static readonly SearchValues<char> OnlyInProteins = SearchValues.Create("EFILPQefilpq");

    public static SearchInput Of(ToolRequest request)
    {
        var (queries, records) = Sides(request);
        var isProtein = request.Settings.Has(SearchLine.Matrix) || AreProteins(queries, records);
        string[] Letters(IEnumerable<SequenceRecord> side) =>
            [
                .. side.Select(record =>
                    isProtein ? request.Letters.AnyLetters(record) : request.Letters.Sequence(record)
                ),
            ];

        return new(Names(queries), Letters(queries), Names(records), Letters(records), isProtein);
    }

    public static bool HasAminoAcids(string letters) => letters.AsSpan().ContainsAny(OnlyInProteins);

    private static (IReadOnlyList<SequenceRecord>, IReadOnlyList<SequenceRecord>) Sides(ToolRequest request)
    {
        if (request.Files.Count(file => file == TextFile.StandardInput) > 1)
            throw new InputException("standard input can be read only once; give a file for one of the two.");
        if (request.Settings[SearchLine.Query] is string typed)
            return ([SequenceRecord.Typed("--query", typed)], request.Records());
        if (request.Files.Count > 1)
            return (SequenceFile.Read(request.Files[0]), [.. request.Files.Skip(1).SelectMany(SequenceFile.Read)]);

        var records = request.Records();
        if (records is [var only])
            throw new InputException($"{only.Source} has one record; name the database after it, or give --query.");

        request.Notify($"the first record, {records[0].Label}, is the query, and the others are the database.");
        return ([records[0]], [.. records.Skip(1)]);
    }

    private static bool AreProteins(IReadOnlyList<SequenceRecord> queries, IReadOnlyList<SequenceRecord> records)
    {
        var lines = queries.SelectMany(query => query.Lines).Select(line => line.Text);
        var isProtein = !LetterReader.AreNucleotides(records);
        var queriesDiffer = LetterReader.AreNucleotides(queries)
            ? isProtein && lines.Sum(line => (long)line.Length) >= SurelyDna
            : !isProtein && lines.Any(HasAminoAcids);
        if (!queriesDiffer)
            return isProtein;

        var (asked, searched) = isProtein ? ("DNA", "protein") : ("protein", "DNA");
        throw new InputException(
            $"the queries look like {asked} and the database like {searched}, and nothing is translated. "
                + "If both are protein, pass --matrix BLOSUM62."
        );
    }

    /// <summary>A name that several records have gets the record's place after it.</summary>
    private static string[] Names(IReadOnlyList<SequenceRecord> records)
    {
        var uses = records.CountBy(record => record.Label).ToDictionary();
        return
        [
            .. records.Select((record, index) => uses[record.Label] > 1 ? $"{record.Label}#{index + 1}" : record.Label),
        ];
    }
}
