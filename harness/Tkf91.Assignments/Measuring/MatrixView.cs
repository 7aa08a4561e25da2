using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Measuring;

/// <summary>Shows an entry's matrix beside the right one: as two tables of text, or as a picture.</summary>
internal sealed class MatrixView(ShownMatrix matrix, Pair pair)
{
    private const int CellWidth = 10;
    private const int WidestLine = 88;

    private const string Explanation = "Cell (i, j) is the result for the first i letters of A and the first j of B.";

    private string FirstWrong => $"The first wrong cell is ({matrix.FirstWrong.I}, {matrix.FirstWrong.J})";

    public static IEnumerable<string> Lines(Example example) => Of(example)?.Lines() ?? [];

    public static string Html(Example example) => Of(example)?.Html() ?? "";

    private static MatrixView? Of(Example example) =>
        ShownMatrix.In(example.Remarks) is { } matrix ? new(matrix, Pair.Of(example.Input)) : null;

    private static string Letter(string sequence, int position) => position == 0 ? "·" : $"{sequence[position - 1]}";

    private static string Number(double? value) =>
        value switch
        {
            null => "none",
            double.NegativeInfinity => "−∞",
            double.PositiveInfinity => "∞",
            > -1e4 and < 1e4 => $"{value:0.000}",
            _ => $"{value:0.0e0}",
        };

    private IEnumerable<string> Lines()
    {
        string Mark(int i, int j) =>
            (i, j) == matrix.FirstWrong ? "<"
            : matrix.IsWrong[i][j] ? "*"
            : " ";
        var expected = Table("Expected", (i, j) => $"{Number(matrix.Expected[i][j])} ");
        var actual = Table("Actual", (i, j) => Number(matrix.Actual[i][j]) + Mark(i, j));
        var fitsSideBySide = 2 * expected[0].Length <= WidestLine;
        var lines = fitsSideBySide
            ? expected.Zip(actual, (left, right) => $"{left}   {right}")
            : [.. expected, .. actual];

        yield return View.Labelled("Matrix", Explanation);
        var others =
            matrix.IsWrong.Sum(row => row.Count(isWrong => isWrong)) > 1 ? " Further wrong cells have a *." : "";
        yield return View.Labelled("", $"{FirstWrong}, at <.{others}");
        foreach (var line in lines)
            yield return View.Labelled("", line.TrimEnd());
    }

    private List<string> Table(string title, Func<int, int, string> cell)
    {
        var columns = Enumerable.Range(0, pair.B.Length + 1).ToList();
        string Row(string label, Func<int, string> text) =>
            label + string.Concat(columns.Select(j => text(j).PadLeft(CellWidth)));

        var heading = Row(" ", j => $"{Letter(pair.B, j)} ");
        var rows = Enumerable.Range(0, pair.A.Length + 1).Select(i => Row(Letter(pair.A, i), j => cell(i, j)));
        return [title.PadRight(heading.Length), heading, .. rows];
    }

    private string Html()
    {
        string State(int i, int j) =>
            (i, j) == matrix.FirstWrong ? "first"
            : matrix.IsWrong[i][j] ? "later"
            : "";
        var model = new
        {
            Caption = $"{Explanation} {FirstWrong}",
            Letters = Enumerable.Range(0, pair.B.Length + 1).Select(j => Letter(pair.B, j)),
            Tables = new[]
            {
                new
                {
                    Title = "Expected",
                    Rows = Rows(
                        (i, j) => new(Number(matrix.Expected[i][j]), State(i, j) == "first" ? "counterpart" : "")
                    ),
                },
                new { Title = "Actual", Rows = Rows((i, j) => new(Number(matrix.Actual[i][j]), State(i, j))) },
            },
        };
        return Templates.RenderOwn(typeof(MatrixView), "matrix.html", model)!;
    }

    private IEnumerable<ShownRow> Rows(Func<int, int, ShownCell> cell) =>
        Enumerable
            .Range(0, pair.A.Length + 1)
            .Select(i => new ShownRow(
                Letter(pair.A, i),
                [.. Enumerable.Range(0, pair.B.Length + 1).Select(j => cell(i, j))]
            ));

    private sealed record ShownCell(string Text, string State);

    private sealed record ShownRow(string Letter, ShownCell[] Cells);
}
