using System.Text;

namespace Tkf91.Grader.Input;

/// <summary>
/// Tells the code page of a text that is not Unicode. Statistical detectors need a paragraph, and a source may have
/// one foreign word. So each reading is charged for how surprising it is, roughly in bits, and the cheapest wins.
/// </summary>
internal static class CodePage
{
    private const int MostLines = 200;
    private const int LongestLine = 2000;
    private const double Impossible = 60;
    private const double BrokenSyntax = 15;

    private static readonly Script[] Scripts = [new WesternScript(), .. DoubleByteScript.All, new CyrillicScript()];

    public static Encoding Western => Scripts[0].Encoding;

    public static Encoding Guess(byte[] bytes)
    {
        var lines = ForeignLines(bytes);
        double TotalCost(Script script) => lines.Sum(line => Cost(script.Encoding.GetString(line), script));

        return Scripts.MinBy(TotalCost)!.Encoding;
    }

    // No code page here uses the byte of a line end inside a letter.
    private static List<byte[]> ForeignLines(ReadOnlySpan<byte> bytes)
    {
        var lines = new List<byte[]>();
        foreach (var range in bytes.SplitAny("\r\n"u8))
        {
            if (lines.Count == MostLines)
                break;

            var line = bytes[range];
            if (!Ascii.IsValid(line))
                lines.Add(line[..Math.Min(line.Length, LongestLine)].ToArray());
        }

        return lines;
    }

    private static double Cost(string line, Script script)
    {
        var cost = IsBrokenByBackslash(line) ? BrokenSyntax : 0;
        for (var at = 0; at < line.Length; at++)
        {
            var before = at > 0 ? line[at - 1] : ' ';
            var after = at + 1 < line.Length ? line[at + 1] : ' ';
            cost += char.IsAscii(line[at])
                ? AsciiCost(line[at], before, after)
                : script.Cost(line[at], before, after) ?? Impossible;
        }

        return cost;
    }

    // Where a reading takes the second byte of a letter for ASCII, it gives stray signs and capitals.
    private static double AsciiCost(char letter, char before, char after) =>
        letter switch
        {
            '\\' when !"nrt0\"'\\".Contains(after) => 12,
            '@' or '^' or '`' or '~' or '|' or '{' or '[' when !char.IsAscii(before) => 10,
            _ when char.IsAsciiLetterUpper(letter) && char.IsLower(before) => 8,
            _ => 5,
        };

    // The second byte of many East Asian letters is that of a backslash. Misread, it swallows a line end or a quote.
    private static bool IsBrokenByBackslash(string line)
    {
        if (line is [.., > '\u007F', '\\'])
            return true;

        var escapesQuote = line.Index()
            .Any(pair => !char.IsAscii(pair.Item) && line.AsSpan(pair.Index + 1) is ['\\', '"', ..]);
        if (!escapesQuote)
            return false;

        var unescapedQuotes = line.Replace("\\\\", "").Replace("\\\"", "").Count('"');
        return unescapedQuotes % 2 == 1;
    }
}
