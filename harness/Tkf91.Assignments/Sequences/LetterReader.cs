using System.Collections.Concurrent;
using System.Text;
using Tkf91.Grader;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Sequences;

/// <summary>What to do with a letter such as N or R, which the model does not have.</summary>
internal enum Ambiguous
{
    Refuse,

    /// <summary>Read it as the first of A, C, G and T that it may stand for.</summary>
    Resolve,

    Drop,

    /// <summary>Leave it as it is, for a method that can do with any letter.</summary>
    Keep,
}

/// <summary>Turns records into the model's letters, and remembers what it had to change. Threads may share it.</summary>
internal sealed class LetterReader(Ambiguous ambiguous)
{
    private const string AmbiguityCodes = "RYSWKMBDHVNX?";
    private const string FirstMeanings = "ACCAGACAAAAAA";
    private const string ProteinOnly = "EFILPQ";
    private const string Dropped = "ambiguity codes were dropped.";

    private readonly ConcurrentDictionary<string, bool> notices = new();

    /// <summary>Each kind of change, once.</summary>
    public IReadOnlyCollection<string> Notices => [.. notices.Keys.Order(StringComparer.Ordinal)];

    public bool HasDropped => notices.ContainsKey(Dropped);

    public string Sequence(SequenceRecord record) => Read(record, keepGaps: false);

    /// <summary>The record as a row of an alignment. A dropped letter leaves a gap.</summary>
    public string Row(SequenceRecord record) => Read(record, keepGaps: true);

    /// <summary>Whether they are DNA or RNA, and not protein or other text.</summary>
    public static bool AreNucleotides(IEnumerable<SequenceRecord> records)
    {
        var (letters, bases, aminoAcids) = (0L, 0L, 0L);
        foreach (var line in records.SelectMany(record => record.Lines))
        {
            foreach (var symbol in line.Text)
            {
                var letter = char.ToUpperInvariant(symbol);
                letters += char.IsAsciiLetter(letter) ? 1 : 0;
                bases += letter is 'A' or 'C' or 'G' or 'T' or 'U' or 'N' ? 1 : 0;
                aminoAcids += letter is 'E' or 'F' or 'I' or 'L' or 'P' or 'Q' ? 1 : 0;
            }
        }

        // A stray letter in DNA is a mistake to report, and no reason to take it for protein.
        return 4 * bases >= 3 * letters && 20 * aminoAcids <= letters;
    }

    /// <summary>The record in capitals from A to Z, for a method that takes any of them. None is translated.</summary>
    public string AnyLetters(SequenceRecord record, bool keepGaps = false) =>
        Read(record, keepGaps, symbol => char.IsAsciiLetter(symbol) ? symbol : null);

    /// <summary>The records as DNA if they are nucleotides, and otherwise with the letters that they have.</summary>
    public string[] DnaOrProtein(IReadOnlyList<SequenceRecord> records, bool keepGaps = false)
    {
        var areNucleotides = AreNucleotides(records);
        return [.. records.Select(record => areNucleotides ? Read(record, keepGaps) : AnyLetters(record, keepGaps))];
    }

    private void Notice(string change) => notices.TryAdd(change, true);

    private string Read(SequenceRecord record, bool keepGaps)
    {
        if (record.Lines is [var only] && !only.Text.AsSpan().ContainsAnyExcept(Dna.Letters))
            return only.Text;

        RejectProtein(record);
        return Read(record, keepGaps, Translate);
    }

    private string Read(SequenceRecord record, bool keepGaps, Func<char, char?> translate)
    {
        var letters = new StringBuilder();
        var position = 0;
        foreach (var (line, text) in record.Lines)
        {
            // Numbers at the ends of a line count letters, and a star ends a PIR record.
            foreach (var typed in text.AsSpan().Trim("0123456789*"))
            {
                if (char.IsWhiteSpace(typed) || typed == '\u200B')
                    continue;

                var symbol = char.IsAscii(typed) ? char.ToUpperInvariant(typed) : typed;
                var isGap = symbol is Dna.Gap or '.' or '~';
                if (!isGap)
                    position++;
                else if (!keepGaps)
                    Notice("gaps were removed.");

                var letter = isGap ? Dna.Gap : translate(symbol);
                if (letter is null)
                    throw Refusal(record, line, position, typed, wantsDna: translate == Translate);
                if (letter != Dna.Gap || keepGaps)
                    letters.Append(letter.Value);
            }
        }

        return letters.ToString();
    }

    /// <summary>The model's letter, or a gap for one that is dropped. Null if the symbol is refused.</summary>
    private char? Translate(char symbol)
    {
        if (symbol is 'A' or 'C' or 'G' or 'T')
            return symbol;

        if (symbol == 'U')
        {
            Notice("U was read as T.");
            return 'T';
        }

        var code = AmbiguityCodes.IndexOf(symbol);
        if (code < 0 || ambiguous == Ambiguous.Refuse)
            return null;

        if (ambiguous == Ambiguous.Keep)
            return symbol;

        if (ambiguous == Ambiguous.Drop)
        {
            Notice(Dropped);
            return Dna.Gap;
        }

        Notice("each ambiguity code was read as the first of A, C, G and T that it allows.");
        return FirstMeanings[code];
    }

    private static InputException Refusal(SequenceRecord record, int line, int position, char typed, bool wantsDna)
    {
        var place = line > 0 ? $"{record.Place}, line {line}" : record.Place;
        var wanted = wantsDna ? "a DNA letter" : "a letter";
        var complaint =
            wantsDna && AmbiguityCodes.Contains(char.ToUpperInvariant(typed))
                ? "is an ambiguity code, and the model has only A, C, G and T. "
                    + "Pass --ambiguous resolve or --ambiguous drop."
                : $"is not {wanted}. Remove it, or start a header line with '>'.";
        return new($"{place}, position {position}: {Dna.Describe(typed)} {complaint}");
    }

    private static void RejectProtein(SequenceRecord record)
    {
        var letters = 0;
        var aminoAcids = 0;
        foreach (var symbol in record.Lines.SelectMany(line => line.Text).Where(char.IsAsciiLetter))
        {
            letters++;
            if (ProteinOnly.Contains(char.ToUpperInvariant(symbol)))
                aminoAcids++;
        }

        if (aminoAcids >= 3 && aminoAcids * 10 > letters)
        {
            throw new InputException(
                $"{record.Place} looks like protein, and the model aligns DNA; give the nucleotide sequence."
            );
        }
    }
}
