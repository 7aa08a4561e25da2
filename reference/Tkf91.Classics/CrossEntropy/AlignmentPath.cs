using System.Text;

namespace Tkf91.Classics.CrossEntropy;

/// <summary>A path through the alignment graph, whose node (i, j) lies after i letters of A and j of B.</summary>
/// <param name="StartA">The i of its first node.</param>
/// <param name="StartB">The j of its first node. One of the two is 0.</param>
/// <param name="Steps">Each is <see cref="Right"/>, <see cref="Diagonal"/> or <see cref="Down"/>.</param>
public readonly record struct AlignmentPath(int StartA, int StartB, string Steps)
{
    /// <summary>A letter of A against a gap.</summary>
    public const char Right = '0';

    /// <summary>A letter of A against one of B.</summary>
    public const char Diagonal = '1';

    /// <summary>A letter of B against a gap.</summary>
    public const char Down = '2';

    /// <summary>The alignment. Letters before the path's start stand against gaps.</summary>
    public (string AlignedA, string AlignedB) Rows(string a, string b)
    {
        var rowA = new StringBuilder(a[..StartA]).Append('-', StartB);
        var rowB = new StringBuilder(b[..StartB]).Append('-', StartA);
        var (i, j) = (StartA, StartB);
        foreach (var step in Steps)
        {
            rowA.Append(step == Down ? '-' : a[i++]);
            rowB.Append(step == Right ? '-' : b[j++]);
        }

        return (rowA.ToString(), rowB.ToString());
    }

    /// <summary>The path that these steps make if they end at the far corner. It may start outside the graph.</summary>
    internal static AlignmentPath EndingAt(int lengthA, int lengthB, string steps) =>
        new(lengthA - steps.Count(step => step != Down), lengthB - steps.Count(step => step != Right), steps);
}
