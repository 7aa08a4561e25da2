using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Measuring;

/// <summary>An entry's matrix beside the right one, as an example's remarks hold them.</summary>
/// <param name="Actual">Row by row. Null where the entry gave no answer.</param>
/// <param name="FirstWrong">The row and the column of a wrong cell that follows only right ones.</param>
internal sealed record ShownMatrix(double[][] Expected, double?[][] Actual, bool[][] IsWrong, (int I, int J) FirstWrong)
{
    private const string Key = "matrix";
    private const int LongestSide = 8;

    /// <summary>Nothing for a pair whose matrix is too large to read, or shows no wrong cell.</summary>
    /// <param name="rightScore">For the cells that the entry refuses.</param>
    public static Values RemarksOn(Pair pair, Probes probes, Func<Pair, double> rightScore)
    {
        var matrix = pair.LongerLength <= LongestSide ? probes.Matrix(pair) : null;
        if (matrix?.FirstWrongCells() is not [var first, ..])
            return new();

        object?[] Table(Func<int, int, object?> cell) =>
            [
                .. Enumerable
                    .Range(0, pair.A.Length + 1)
                    .Select(i => Enumerable.Range(0, pair.B.Length + 1).Select(j => cell(i, j)).ToArray()),
            ];

        var shown = new Values
        {
            ["firstWrongCell"] = new double[] { first.Pair.A.Length, first.Pair.B.Length },
            ["expected"] = Table(
                (i, j) => matrix[i, j]?.Right ?? rightScore(pair with { A = pair.A[..i], B = pair.B[..j] })
            ),
            ["actual"] = Table((i, j) => matrix[i, j]?.Value),
            ["isWrong"] = Table((i, j) => matrix[i, j] is { IsRight: false }),
        };
        return new() { [Key] = shown };
    }

    /// <summary>Null if the remarks hold none.</summary>
    public static ShownMatrix? In(Values remarks)
    {
        if (remarks[Key] is not Values shown)
            return null;

        T[][] Table<T>(string name, Func<object?, T> read) =>
            [.. ((object?[])shown[name]!).Select(row => Array.ConvertAll((object?[])row!, cell => read(cell)))];
        static double? Number(object? cell) => cell is null ? null : new Values { ["cell"] = cell }.Number("cell");

        var first = shown.Numbers("firstWrongCell");
        return new(
            Table("expected", cell => Number(cell)!.Value),
            Table("actual", Number),
            Table("isWrong", cell => cell is true),
            ((int)first[0], (int)first[1])
        );
    }
}
