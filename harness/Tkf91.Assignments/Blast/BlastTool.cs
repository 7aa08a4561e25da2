using Tkf91.Assignments.Classics;
using Tkf91.Classics.Blast;
using Tkf91.Grader;
using Tkf91.Grader.Records;
using static Tkf91.Assignments.Blast.SearchLine;

namespace Tkf91.Assignments.Blast;

/// <summary>Searches the records of some files for those of another.</summary>
internal sealed class BlastTool(ClassicAssignment assignment) : ClassicTool(assignment)
{
    private const string Strand = "strand";
    private const string MaxRepeats = "maxRepeats";
    private const string Alignments = "alignments";
    private const int UsualRepeats = 1000;

    private static readonly string[] OnlyForFiles = [Strand, MaxRepeats, Alignments];

    public override string Files =>
        "A FASTA file of queries, and then those of the database; - is standard input. "
        + "Of a single file, the first record is the query.";

    public override bool TakesPairs => false;

    public override bool KeepsAmbiguity => true;

    public override IReadOnlyList<Setting> Settings =>
        [
            new(Query, SettingKind.Text, "The query, typed out. All files are then the database."),
            new(WordLength, SettingKind.Integer, "w. By default 3 for proteins, and for DNA 11, or more for genomes."),
            new(Threshold, SettingKind.Integer, "T, the least score of a protein word. By default 11 for 3 letters."),
            new(
                DropOff,
                SettingKind.Integer,
                "How far below its best an extension may fall. By default it suits the scores."
            ),
            new(MinScore, SettingKind.Integer, "S, the least score of a segment. By default chance seldom reaches it."),
            new(Match, SettingKind.Integer, "The score of equal letters of DNA. By default 2."),
            new(Mismatch, SettingKind.Integer, "The score of different letters of DNA. By default -3."),
            new(Matrix, SettingKind.Text, "Read the letters as protein, and score them so. By default BLOSUM62.")
            {
                Choices = ["BLOSUM62", "PAM250"],
            },
            new(Strand, SettingKind.Text, "Which strands of DNA to search. By default both.")
            {
                Choices = ["both", "plus"],
            },
            new(
                MaxRepeats,
                SettingKind.Integer,
                $"Skip words that the queries have more often. For DNA, {UsualRepeats} by default."
            ),
            new(Alignments, SettingKind.Switch, "Show the letters of each segment."),
            new(
                DatabaseSearch.Sensitivity,
                SettingKind.Switch,
                "Also say how many of local alignment's matches were found."
            ),
        ];

    public override IEnumerable<ToolResult> Run(ToolRequest request)
    {
        var input = SearchInput.Of(request);
        var settings = SettingsFor(input, request.Settings);
        var sensitivity = request.Settings.Has(DatabaseSearch.Sensitivity)
            ? BlastSensitivity.Measure(input.Queries, input.Database, settings, GapsFor(settings))
            : null;
        var result = BlastSearch.Find(input.Queries, input.Database, settings);
        var report = new SearchReport(input, settings, result, sensitivity)
        {
            HasGrownWords = !request.Settings.Has(WordLength) && settings.WordLength > BlastSettings.DnaWordLength,
        };
        if (result.SkippedWords > 0)
        {
            request.Notify(
                $"{result.SkippedWords:N0} words of the database were skipped, since the queries have each over "
                    + $"{settings.MaxRepeats:N0} times; see --max-repeats."
            );
        }

        yield return new([report.Json()], () => report.Text(withAlignments: request.Settings.Has(Alignments)));
    }

    /// <summary>The sensitivity needs local alignments, which are made only on request.</summary>
    public override Values Answer(Values line, Values settings)
    {
        if (OnlyForFiles.Any(settings.Has))
            throw new InputException("--strand, --max-repeats and --alignments are for FASTA files, not for --batch.");

        var full = settings.With(line);
        return full.Has(Existing) || settings.Has(DatabaseSearch.Sensitivity)
            ? Solved(full)
            : Solved(full.With(new() { [Existing] = 0 })).With(new() { [DatabaseSearch.Sensitivity] = null });
    }

    private static BlastSettings SettingsFor(SearchInput input, Values flags)
    {
        var line = input.IsProtein && !flags.Has(Matrix) ? flags.With(new() { [Matrix] = "BLOSUM62" }) : flags;
        var bothStrands = flags.Has(Strand) ? flags.Text(Strand) == "both" : !input.IsProtein;
        var usualRepeats = input.IsProtein ? int.MaxValue : UsualRepeats;
        return SettingsOf(line, input.Queries, input.Database, bothStrands) with
        {
            MaxRepeats = flags.Has(MaxRepeats) ? flags.Integer(MaxRepeats) : usualRepeats,
        };
    }
}
