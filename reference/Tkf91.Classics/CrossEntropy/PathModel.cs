using Tkf91.Classics.Chance;

namespace Tkf91.Classics.CrossEntropy;

/// <summary>A Markov chain on the alignment graph, with its own three step probabilities at each node.</summary>
internal sealed class PathModel(int lengthA, int lengthB, bool startsAnywhere) : IModel<AlignmentPath>
{
    private const double PullOfEqualLetters = 20;

    private readonly Choices steps = new(lengthA * lengthB, options: 3);
    private readonly Choices start = new(1, options: startsAnywhere ? lengthA + lengthB + 1 : 1);
    private readonly char[] buffer = new char[lengthA + lengthB];

    /// <summary>The probability of each start, in the order (0, 0) to (n, 0), and then (0, 1) to (0, m).</summary>
    public ReadOnlySpan<double> Starts => start[0];

    /// <summary>The probabilities of a step to the right, along the diagonal and down.</summary>
    public ReadOnlySpan<double> StepsAt(int i, int j) => steps[Node(i, j)];

    /// <summary>
    /// Makes the chain head for the far corner and follow equal letters. With thirds everywhere it keeps near the main
    /// diagonal, and so seldom meets an alignment with a long gap.
    /// </summary>
    public void Guide(string a, string b)
    {
        for (var i = 0; i < lengthA; i++)
        {
            for (var j = 0; j < lengthB; j++)
            {
                var (leftA, leftB) = (lengthA - i, lengthB - j);
                var pull = a[i] == b[j] ? PullOfEqualLetters : 1;
                steps.Weigh(Node(i, j), leftA * leftA, pull * leftA * leftB, leftB * leftB);
            }
        }
    }

    public AlignmentPath Draw(SplitMix random)
    {
        var place = start.Draw(0, random);
        var (startA, startB) = place <= lengthA ? (place, 0) : (0, place - lengthA);
        var (i, j) = (startA, startB);
        var length = 0;
        while (i < lengthA && j < lengthB)
        {
            var step = (char)(AlignmentPath.Right + steps.Draw(Node(i, j), random));
            buffer[length++] = step;
            i += step == AlignmentPath.Down ? 0 : 1;
            j += step == AlignmentPath.Right ? 0 : 1;
        }

        // On a far border, only one way is left.
        var forced = lengthA - i + lengthB - j;
        buffer.AsSpan(length, forced).Fill(i < lengthA ? AlignmentPath.Right : AlignmentPath.Down);
        return new(startA, startB, new string(buffer, 0, length + forced));
    }

    public void Refit(IReadOnlyList<AlignmentPath> elite, double smoothing)
    {
        foreach (var path in elite)
            Count(path);

        start.Refit(smoothing);
        steps.Refit(smoothing);
    }

    private void Count(AlignmentPath path)
    {
        var (i, j) = (path.StartA, path.StartB);
        start.Count(0, j == 0 ? i : lengthA + j);
        for (var index = 0; i < lengthA && j < lengthB; index++)
        {
            var step = path.Steps[index];
            steps.Count(Node(i, j), step - AlignmentPath.Right);
            i += step == AlignmentPath.Down ? 0 : 1;
            j += step == AlignmentPath.Right ? 0 : 1;
        }
    }

    private int Node(int i, int j) => i * lengthB + j;
}
