using System.Text;

namespace Tkf91.Grader.Input;

/// <summary>
/// Tells the code page of a text that is not Unicode. Statistical detectors need a paragraph, and a source may have
/// one foreign word. So each reading is charged for how surprising it is, roughly in bits, and the cheapest wins.
/// </summary>
internal static class CodePage
{
    private const int MostLines = 200,
        LongestLine = 2000;
    private const double Impossible = 60,
        BrokenSyntax = 15;

    private static readonly Script[] Scripts = [new WesternScript(), .. DoubleByteScript.All, new CyrillicScript()];

    public static Encoding Western => Scripts[0].Encoding;

    public static Encoding Guess(byte[] bytes)
    {
        var lines = ForeignLines(bytes);
        return Scripts.MinBy(script => lines.Sum(line => Cost(script.Encoding.GetString(line), script)))!.Encoding;
    }

    // No code page here uses the byte of a line end inside a letter.
    private static List<byte[]> ForeignLines(ReadOnlySpan<byte> bytes)
    {
        var lines = new List<byte[]>();
        foreach (var range in bytes.SplitAny("\r\n"u8))
        {
            if (lines.Count == MostLines)
                break;
            if (!Ascii.IsValid(bytes[range]))
                lines.Add(bytes[range][..Math.Min(bytes[range].Length, LongestLine)].ToArray());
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
        return escapesQuote && line.Replace("\\\\", "").Replace("\\\"", "").Count('"') % 2 == 1;
    }
}
