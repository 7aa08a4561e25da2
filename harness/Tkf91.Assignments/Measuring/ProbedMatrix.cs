using Tkf91.Assignments.Pairs;

namespace Tkf91.Assignments.Measuring;

/// <summary>An entry's matrix for one pair, as its scores on the prefixes show it.</summary>
/// <param name="cells">Null where it gave no answer.</param>
internal sealed class ProbedMatrix(Pair pair, Probe?[,] cells)
{
    public Pair Pair => pair;

    /// <summary>The cells that are known, row by row.</summary>
    public IEnumerable<Probe> Cells => cells.Cast<Probe?>().OfType<Probe>();

    /// <summary>Null also outside the matrix.</summary>
    public Probe? this[int i, int j] =>
        i >= 0 && j >= 0 && i <= pair.A.Length && j <= pair.B.Length ? cells[i, j] : null;

    /// <summary>The wrong cells that have no wrong one above them or to their left, so that nothing led them astray.</summary>
    public List<Probe> FirstWrongCells()
    {
        var wrong = Cells.Where(cell => !cell.IsRight).ToList();
        return wrong.FindAll(cell => !wrong.Exists(other => other != cell && cell.Pair.IsAsLongAs(other.Pair)));
    }
}
