using Tkf91.Assignments.Classics;
using Tkf91.Classics.Blast;
using Tkf91.Classics.Scoring;
using Tkf91.Grader;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Blast;

/// <summary>
/// The settings of a search, as a line of JSON or the tool's flags give them. A case spells them all out, so that no
/// student has to type in a matrix.
/// </summary>
internal static class SearchLine
{
    public const string Query = "query";
    public const string Database = "database";
    public const string Alphabet = "alphabet";
    public const string Scores = "scores";
    public const string Matrix = "matrix";
    public const string Match = "match";
    public const string Mismatch = "mismatch";
    public const string WordLength = "wordLength";
    public const string Threshold = "threshold";
    public const string DropOff = "dropOff";
    public const string MinScore = "minScore";
    public const string Existing = "existing";

    /// <summary>What the line leaves out is chosen to suit the size of the search.</summary>
    public static BlastSettings SettingsOf(Values line, string[] queries, string[] database, bool bothStrands = false)
    {
        static long Letters(string[] sequences) => sequences.Sum(sequence => (long)sequence.Length);
        int Given(string name, int otherwise) => line.Has(name) ? line.Integer(name) : otherwise;

        var substitutions = SubstitutionsOf(line);
        var usual = BlastSettings.For(substitutions, Letters(queries), Letters(database) * (bothStrands ? 2 : 1));
        var wordLength = Given(WordLength, usual.WordLength);
        var threshold = usual.IsProtein
            ? usual.Threshold * wordLength / usual.WordLength
            : wordLength * (int)substitutions['A', 'A'];
        if (!usual.IsProtein && Given(Threshold, threshold) != threshold)
            throw new InputException($"words of DNA must be equal, so their threshold is {threshold}; leave it out.");

        return usual with
        {
            WordLength = wordLength,
            Threshold = Given(Threshold, threshold),
            DropOff = Given(DropOff, usual.DropOff),
            MinScore = Given(MinScore, usual.MinScore),
            BothStrands = bothStrands,
        };
    }

    public static Values Stating(BlastSettings settings)
    {
        var alphabet = settings.Substitutions.Alphabet ?? RandomLetters.Dna;
        return new()
        {
            [Alphabet] = alphabet,
            [Scores] = TableOf(settings.Substitutions, alphabet),
            [WordLength] = settings.WordLength,
            [Threshold] = settings.Threshold,
            [DropOff] = settings.DropOff,
            [MinScore] = settings.MinScore,
        };
    }

    /// <summary>For the local alignments that say which matches exist.</summary>
    public static GapCost GapsFor(BlastSettings settings)
    {
        var match = settings.Substitutions['A', 'A'];
        return settings.IsProtein ? GapCost.Affine(11, 1) : GapCost.Affine(Math.Ceiling(2.5 * match), match);
    }

    private static Substitutions SubstitutionsOf(Values line)
    {
        double Given(string name, double otherwise) => line.Has(name) ? line.Number(name) : otherwise;

        if (line.Has(Scores))
            return Listed(line.Text(Alphabet), line.Numbers(Scores));
        if (!line.Has(Matrix))
            return Substitutions.Simple(Given(Match, 2), Given(Mismatch, -3));

        return line.Has(Match) || line.Has(Mismatch)
            ? throw new InputException("proteins are scored by a matrix, and match and mismatch are for DNA.")
            : Substitutions.Named(line.Text(Matrix));
    }

    private static Substitutions Listed(string alphabet, double[] scores)
    {
        var isKnown = alphabet is RandomLetters.Dna or RandomLetters.AminoAcids;
        if (!isKnown || scores.Length != alphabet.Length * alphabet.Length)
        {
            throw new InputException(
                $"the alphabet must be {RandomLetters.Dna} or {RandomLetters.AminoAcids}, with a score for each pair."
            );
        }

        var substitutions = BlastReference.SubstitutionsOf(alphabet, scores);
        return TableOf(substitutions, alphabet).SequenceEqual(scores)
            ? substitutions
            : throw new InputException("DNA takes one score for all matches, and one for all mismatches.");
    }

    private static double[] TableOf(Substitutions substitutions, string alphabet) =>
        [.. alphabet.SelectMany(_ => alphabet, (a, b) => substitutions[a, b])];
}
