namespace Tkf91.Classics.CrossEntropy;

/// <summary>Any finite score of an alignment of two sequences. Lower is better.</summary>
public delegate double PathScore(string a, string b, AlignmentPath path);

/// <summary>An additive <see cref="PathScore"/>, and one that depends on the whole path.</summary>
public static class PathScores
{
    /// <summary>The number of columns with a gap or with two different letters.</summary>
    public static double Edits(string a, string b, AlignmentPath path)
    {
        var (i, j) = (path.StartA, path.StartB);
        var edits = i + j;
        foreach (var step in path.Steps)
        {
            edits += step == AlignmentPath.Diagonal && a[i] == b[j] ? 0 : 1;
            i += step == AlignmentPath.Down ? 0 : 1;
            j += step == AlignmentPath.Right ? 0 : 1;
        }

        return edits;
    }

    /// <summary>
    /// The edits, and a cost for each different diagonal i − j on which letters are paired. Coming back to a diagonal
    /// is free, so what a step costs depends on the whole path before it, which a table of prefixes does not keep.
    /// </summary>
    public static PathScore WithDiagonals(double cost) =>
        cost == 0 ? Edits : (a, b, path) => Edits(a, b, path) + cost * Diagonals(a, b, path);

    internal static int Diagonals(string a, string b, AlignmentPath path)
    {
        var count = a.Length + b.Length + 1;
        var isUsed = count <= 4096 ? stackalloc bool[count] : new bool[count];
        var diagonal = b.Length + path.StartA - path.StartB;
        foreach (var step in path.Steps)
        {
            isUsed[diagonal] |= step == AlignmentPath.Diagonal;
            diagonal += AlignmentPath.Diagonal - step;
        }

        return isUsed.Count(true);
    }
}
