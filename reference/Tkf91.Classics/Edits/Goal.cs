namespace Tkf91.Classics.Edits;

/// <summary>A cell of the table, and the most edits that a path to it may have.</summary>
internal readonly record struct Goal(int Row, int Column, int Budget)
{
    /// <summary>By how much a path through a cell with that score must overrun the budget.</summary>
    /// <remarks>Each diagonal between the cell and the goal takes an insertion or a deletion.</remarks>
    public int Overrun(int row, int column, int score) => score + Math.Abs(Column - Row - (column - row)) - Budget;

    /// <summary>The last column that a path from that cell within the budget can touch in so many rows.</summary>
    public int Reach(int row, int column, int score, int rows)
    {
        var furthestDiagonal = (Budget - score + (column - row) + (Column - Row)) >> 1;
        return Math.Min(Column, row + rows + furthestDiagonal);
    }
}
