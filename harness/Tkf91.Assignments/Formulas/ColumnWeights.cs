using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Records;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Formulas;

/// <summary>
/// What a step through the matrix can be. A path starts with one of the first three, which includes the start's factor.
/// </summary>
internal enum ColumnKind
{
    Origin,
    FirstOnLeft,
    FirstOnTop,
    NextOnLeft,
    NextOnTop,
    Deletion,
    Pair,
    Insertion,
}

/// <summary>A step, with the codes of the letters that its weight should depend on. The others are 0.</summary>
internal readonly record struct Column(ColumnKind Kind, int A = 0, int B = 0)
{
    public static IReadOnlyList<Column> All { get; } =
    [
        .. from kind in Enum.GetValues<ColumnKind>()
        from a in Enumerable.Range(0, TakesA(kind) ? 4 : 1)
        from b in Enumerable.Range(0, TakesB(kind) ? 4 : 1)
        select new Column(kind, a, b),
    ];

    public static Column Of(ColumnKind kind, int a, int b) => new(kind, TakesA(kind) ? a : 0, TakesB(kind) ? b : 0);

    public bool Has(int letter) => (TakesA(Kind) && A == letter) || (TakesB(Kind) && B == letter);

    public bool CanOccurIn(int[] codesOfA, int[] codesOfB) =>
        (!TakesA(Kind) || codesOfA.Contains(A)) && (!TakesB(Kind) || codesOfB.Contains(B));

    /// <summary>As it follows "the factor of".</summary>
    public override string ToString() =>
        Kind switch
        {
            ColumnKind.Origin => "the start",
            ColumnKind.FirstOnLeft => $"the start with a deletion of {Dna.Letters[A]}",
            ColumnKind.FirstOnTop => $"the start with an insertion of {Dna.Letters[B]}",
            ColumnKind.NextOnLeft => $"a further leading deletion of {Dna.Letters[A]}",
            ColumnKind.NextOnTop => $"a further leading insertion of {Dna.Letters[B]}",
            ColumnKind.Deletion => $"a deletion of {Dna.Letters[A]}",
            ColumnKind.Pair => $"{Dna.Letters[A]} above {Dna.Letters[B]}",
            _ => $"an insertion of {Dna.Letters[B]}",
        };

    private static bool TakesA(ColumnKind kind) =>
        kind is ColumnKind.FirstOnLeft or ColumnKind.NextOnLeft or ColumnKind.Deletion or ColumnKind.Pair;

    private static bool TakesB(ColumnKind kind) =>
        kind is ColumnKind.FirstOnTop or ColumnKind.NextOnTop or ColumnKind.Insertion or ColumnKind.Pair;
}

/// <summary>
/// The logarithm of each step's factor. Each is kept by both letters of its cell, since a mistake may take a factor
/// from the wrong one. It is worked out when it is first asked for, as most wrong guesses fail on their first cell.
/// </summary>
internal sealed class ColumnWeights(Func<ColumnKind, int, int, double> logWeight)
{
    private const int Kinds = (int)ColumnKind.Insertion + 1;

    // No formula gives this, and one write replaces it, so threads can share the right sheet's weights.
    private const double Unknown = double.MaxValue;

    private readonly double[] known = [.. Enumerable.Repeat(Unknown, 16 * Kinds)];

    public double this[Column column] => this[column.Kind, column.A, column.B];

    public double this[ColumnKind kind, int a, int b]
    {
        get
        {
            ref var weight = ref known[16 * (int)kind + 4 * a + b];
            return weight == Unknown ? weight = WorkOut(kind, a, b) : weight;
        }
    }

    public static ColumnWeights Of(Sheet sheet, ModelParameters model)
    {
        var evaluator = new Evaluator(sheet, model);
        double LogWeight(ColumnKind kind, int a, int b)
        {
            double LogValue(int count) => Math.Log(evaluator.ValueOf(sheet.RuleOf(kind).Formula, a, b, count));
            return kind is ColumnKind.NextOnLeft or ColumnKind.NextOnTop ? LogValue(2) - LogValue(1) : LogValue(1);
        }

        return new(LogWeight);
    }

    /// <summary>The codes of a sequence's letters, from index 1 as on the sheet.</summary>
    public static int[] Codes(string sequence)
    {
        var codes = new int[sequence.Length + 1];
        for (var k = 0; k < sequence.Length; k++)
            codes[k + 1] = Dna.Code(sequence[k]);
        return codes;
    }

    /// <summary>The logarithm of a sum, from those of its terms.</summary>
    public static double LogSum(double x, double y)
    {
        var larger = Math.Max(x, y);
        return double.IsNegativeInfinity(larger) ? larger : larger + Math.Log(1 + Math.Exp(-Math.Abs(x - y)));
    }

    /// <summary>The origin, and then the cells below it.</summary>
    public double[] LeftColumn(int[] a) => Border(a, ColumnKind.FirstOnLeft, ColumnKind.NextOnLeft);

    /// <summary>The origin, and then the cells to its right.</summary>
    public double[] TopRow(int[] b) => Border(b, ColumnKind.FirstOnTop, ColumnKind.NextOnTop);

    private double WorkOut(ColumnKind kind, int a, int b)
    {
        lock (known)
            return logWeight(kind, a, b);
    }

    private double[] Border(int[] letters, ColumnKind first, ColumnKind next)
    {
        var cells = new double[letters.Length];
        cells[0] = this[new(ColumnKind.Origin)];
        for (var k = 1; k < cells.Length; k++)
        {
            var step = this[Column.Of(k == 1 ? first : next, letters[k], letters[k])];
            cells[k] = k == 1 ? step : cells[k - 1] + step;
        }

        return cells;
    }
}
