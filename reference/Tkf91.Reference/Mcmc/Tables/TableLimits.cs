namespace Tkf91.Reference.Mcmc.Tables;

/// <summary>
/// When a move leaves a stretch as it is. That biases nothing, since it depends only on what the move cannot change,
/// and a shorter stretch will cover the same place later.
/// </summary>
internal static class TableLimits
{
    public const int Cells = 1 << 18;

    /// <summary>Whether the sum of a table in plain doubles can have lost nothing that matters.</summary>
    public static bool IsTrusted(double total) => total is > 1e-150 and < 1e150;

    /// <summary>The cells of a table only ever grow, so a running chain allocates none.</summary>
    public static void MakeRoom<T>(ref T[] cells, int count)
    {
        if (cells.Length < count)
            cells = new T[Math.Min(2 * count, Cells)];
    }
}
