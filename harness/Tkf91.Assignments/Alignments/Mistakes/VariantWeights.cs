using Tkf91.Assignments.Pairs;
using Tkf91.Reference;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>The logarithms of the sheet's terms, as a solution with a given mistake has them.</summary>
internal sealed class VariantWeights
{
    private const int Letters = 4;

    private readonly Variant variant;
    private readonly ModelParameters model;
    private readonly double[] pi;
    private readonly double beta;

    public VariantWeights(Variant variant, ModelParameters model)
    {
        this.variant = variant;
        this.model = model;
        var given = model.Pi();
        pi = [.. Dna.Letters.Select(letter => given[variant.LetterOrder.IndexOf(letter)])];

        var decay = Math.Exp((model.Lambda - model.Mu) * model.T);
        beta = (1 - decay) / (model.Mu - model.Lambda * decay);
        Pair = ByLetters(PairWeight);
        Deletion = ByLetters(DeletionWeight);
        Insertion = ByLetters((x, y) => Birth * Pi(WrongLetter.Insertion, y, x));
    }

    /// <summary>Each is by both letters of a cell, since a mistake may take a factor from the wrong one.</summary>
    public double[] Pair { get; }

    public double[] Deletion { get; }

    public double[] Insertion { get; }

    private double Birth => model.Lambda * beta;

    private double Ratio => model.Lambda / model.Mu;

    public static int Cell(int x, int y) => Letters * x + y;

    /// <summary>M2(0, j), after M1(0, 0).</summary>
    /// <param name="b">The letters of B, from index 1.</param>
    public double[] TopRow(int[] b)
    {
        var shortfall = variant.HasShortTopRow ? 1 : 0;
        var cells = Border(b, variant.TopRowProduct, births: j => j - shortfall, rest: _ => 0);
        if (variant.HasZeroInTopRow)
            cells.AsSpan(variant.HasZeroInLeftColumn ? 0 : 1).Clear();

        return cells;
    }

    /// <summary>M0(i, 0), after M1(0, 0).</summary>
    /// <param name="a">The letters of A, from index 1.</param>
    public double[] LeftColumn(int[] a)
    {
        var hasZetaI = (model.Boundary == Boundary.Practical) != variant.UsesOtherBoundary;
        double Deaths(int i) => i * Math.Log(Ratio) + (variant.TakesP0BarOnce ? 1 : i) * Math.Log(model.Mu * beta);

        var cells = Border(a, variant.LeftColumnProduct, births: i => hasZetaI ? i - 1 : 0, Deaths);
        if (variant.HasZeroInLeftColumn)
            cells.AsSpan(1).Clear();

        return cells;
    }

    private static double[] ByLetters(Func<int, int, double> weight)
    {
        var table = new double[Letters * Letters];
        for (var cell = 0; cell < table.Length; cell++)
            table[cell] = Math.Log(weight(cell / Letters, cell % Letters));

        return table;
    }

    private double Pi(WrongLetter factor, int right, int wrong) => pi[variant.WrongLetter == factor ? wrong : right];

    private double PairWeight(int x, int y)
    {
        var diversity = 1 - (pi[0] * pi[0] + pi[1] * pi[1] + pi[2] * pi[2] + pi[3] * pi[3]);
        var unchanged = Math.Exp(-model.T * Math.Pow(diversity, -variant.DeltaPower));
        var lives = Math.Exp(-model.Mu * model.T);
        var p1 = lives * (1 - Birth);
        var p1Bar = variant.OmitsP1Bar ? 0 : Math.Max(0, 1 - lives - model.Mu * beta) * (1 - Birth);

        var survived = ((x == y ? unchanged : 0) + Pi(WrongLetter.Transition, y, x) * (1 - unchanged)) * p1;
        var replaced = pi[y] * p1Bar;
        var either = variant.SumsWithinPair ? survived + replaced : Math.Max(survived, replaced);
        return (variant.OmitsRatioInPair ? 1 : Ratio) * Pi(WrongLetter.Pair, x, y) * either;
    }

    private double DeletionWeight(int x, int y) =>
        (variant.OmitsRatioInDeletion ? model.Mu : model.Lambda) * beta * Pi(WrongLetter.Deletion, x, y);

    /// <param name="births">How many factors λβ a cell has.</param>
    /// <param name="rest">The logarithm of what it has besides those, the start and the frequencies.</param>
    private double[] Border(int[] letters, BorderProduct product, Func<int, int> births, Func<int, double> rest)
    {
        double MultipliedOutIf(BorderProduct part, double logarithm) =>
            product == part ? Math.Log(Math.Exp(logarithm)) : logarithm;

        var gamma0 = Math.Log(1 - Ratio);
        var zeta1 = Math.Log(1 - Birth);
        var cells = new double[letters.Length];
        cells[0] = (variant.OmitsGamma0 ? 0 : gamma0) + (variant.OmitsZeta1 ? 0 : zeta1);

        var sum = variant.OmitsAtOriginOnly ? gamma0 + zeta1 : cells[0];
        for (var k = 1; k < cells.Length; k++)
        {
            sum += Math.Log(pi[letters[k]]);
            var power = MultipliedOutIf(BorderProduct.Power, births(k) * Math.Log(Birth));
            cells[k] = MultipliedOutIf(BorderProduct.Everything, sum + rest(k) + power);
        }

        return cells;
    }
}
