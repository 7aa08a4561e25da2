namespace Tkf91.Classics.Pairwise;

/// <summary>The rows of an alignment as a traceback writes them, from the last column to the first.</summary>
internal sealed class BackwardRows(PairProblem problem, int endA, int endB)
{
    private readonly char[] rowA = new char[endA + endB];
    private readonly char[] rowB = new char[endA + endB];
    private int columns;

    /// <summary>The row of the table that the traceback has reached.</summary>
    public int I { get; private set; } = endA;

    public int J { get; private set; } = endB;

    public void Add(Move move)
    {
        columns++;
        rowA[^columns] = move == Move.Across ? '-' : problem.A[I - 1];
        rowB[^columns] = move == Move.Down ? '-' : problem.B[J - 1];
        I -= move == Move.Across ? 0 : 1;
        J -= move == Move.Down ? 0 : 1;
    }

    public void Add(Move move, int times)
    {
        for (var time = 0; time < times; time++)
            Add(move);
    }

    public PairAlignment Finish()
    {
        var (a, b) = (new string(rowA.AsSpan(^columns)), new string(rowB.AsSpan(^columns)));
        return new(problem.Score(a, b), a, b, I, J);
    }
}

/// <summary>A column: two letters, a letter of A above a dash, or a dash above a letter of B.</summary>
internal enum Move : byte
{
    Pair,
    Down,
    Across,
}
