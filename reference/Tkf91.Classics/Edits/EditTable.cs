using System.Text;

namespace Tkf91.Classics.Edits;

/// <summary>The table of distances between prefixes. Only a band of it is computed, strip by strip.</summary>
internal sealed class EditTable
{
    private const int MostCheckpoints = 64;

    private readonly int letters;
    private WideStrip? wide;

    public EditTable(string a, string b)
    {
        IsSwapped = a.Length < b.Length;
        (Down, Across) = IsSwapped ? (b, a) : (a, b);
        letters = 128;
        if (!Ascii.IsValid(a) || !Ascii.IsValid(b))
        {
            // The strips keep a table by letter, which small codes keep small.
            var codes = new Dictionary<char, char>();
            (Down, Across) = (Coded(Down, codes), Coded(Across, codes));
            letters = codes.Count;
        }

        Narrow = new(letters);
    }

    /// <summary>The longer text, with a row for each character.</summary>
    public string Down { get; }

    public string Across { get; }

    /// <summary>Whether <see cref="Down"/> is the second text.</summary>
    public bool IsSwapped { get; }

    public WordStrip Narrow { get; }

    /// <summary>Computes rows down to the goal's, or until no path can keep its budget.</summary>
    /// <returns>The last row computed, and evenly spaced rows before it, beginning with the start.</returns>
    public (BandRow Last, List<BandRow> Checkpoints) Descend(BandRow start, Goal goal)
    {
        var rows = goal.Row - start.Row;
        var unit = rows > WideStrip.Height ? WideStrip.Height : WordStrip.Height;
        var spacing = unit * (1 + rows / (unit * MostCheckpoints));
        var checkpoints = new List<BandRow>();
        var row = start;
        while (row.Row < goal.Row)
        {
            if ((row.Row - start.Row) % spacing == 0)
                checkpoints.Add(row);

            var remaining = goal.Row - row.Row;
            var height = remaining >= unit ? unit : Math.Min(remaining, WordStrip.Height);
            if (row.Window(goal, height) is not { } window)
                break;

            row = Below(window, height);
        }

        return (row, checkpoints);
    }

    /// <summary>The row so far below a window, whose steps it takes over. Deletions lead to its first cell.</summary>
    private BandRow Below(BandRow window, int height)
    {
        var down = Down.AsSpan(window.Row, height);
        var across = Across.AsSpan(window.First, window.Steps.Length);
        if (height == WideStrip.Height && WideStrip.IsSupported)
        {
            wide ??= new(letters);
            wide.Cross(down, across, window.Steps);
        }
        else
        {
            for (var top = 0; top < height; top += WordStrip.Height)
                Narrow.Cross(down[top..Math.Min(height, top + WordStrip.Height)], across, window.Steps, trace: []);
        }

        return window with
        {
            Row = window.Row + height,
            Score = window.Score + height,
        };
    }

    private static string Coded(string text, Dictionary<char, char> codes)
    {
        foreach (var letter in text)
            codes.TryAdd(letter, (char)codes.Count);

        return string.Concat(text.Select(letter => codes[letter]));
    }
}
