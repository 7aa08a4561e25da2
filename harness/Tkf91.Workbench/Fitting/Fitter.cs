using Tkf91.Grader;
using Tkf91.Reference;
using Tkf91.Reference.Trees;
using Tkf91.Reference.Trees.Chain;

namespace Tkf91.Workbench.Fitting;

/// <summary>
/// Finds maximum-likelihood parameters. A band stays the same during a climb, so that the surface is smooth. It is then
/// found again for the result, and the climb goes on if that changes the likelihood.
/// </summary>
internal sealed class Fitter
{
    private const int MaxClimbs = 6;
    private const int SumsPerParameter = 60;
    private const double MaxCellsForManyStarts = 5000;

    // The first band is found at a guess, where settling it would only make it wider than the result needs.
    private const double RoughTolerance = 1;

    // An error of this size moves no estimate by much of its standard error. The result gets a settled band.
    private const double FitTolerance = 0.02;

    // A fit may take as long as this many of the largest single sums.
    private const double LimitFactor = 20;

    // Larger tables would take too much memory side by side, and share the cores well by themselves.
    private const double MaxCellsSideBySide = 2e7;

    private readonly TreeModel given;
    private readonly IReadOnlyDictionary<string, string> sequences;
    private readonly Fitted fitted;
    private readonly TreeOptions options;
    private readonly Family family;
    private readonly Branch[] branches;
    private readonly double letters;
    private Band? band;
    private int sums;

    public Fitter(TreeModel given, IReadOnlyDictionary<string, string> sequences, Fitted fitted, TreeOptions options)
    {
        this.given = given;
        this.sequences = sequences;
        this.fitted = fitted;
        this.options = options;
        family = given.FamilyOf(sequences);
        branches = Branch.AllOf(given.Tree);
        letters = sequences.Values.Average(sequence => sequence.Length);
        if (branches.Length == 0)
            throw new InputException("a fit needs at least two sequences.");
        if (!fitted.HasFlag(Fitted.Times))
            family.RefuseContradiction();
    }

    private int ExpectedSums => SumsPerParameter * (2 + (fitted.HasFlag(Fitted.Times) ? branches.Length : 0));

    private double Cells => band?.Cells.CellCount ?? family.CellCount;

    public Fit Run(bool isBanded)
    {
        var starts = new StartingPoints(fitted, given.Process, branches, letters);
        band = isBanded ? FindBand(starts.Typical, RoughTolerance) : null;
        CheckWork();

        // Few letters can leave the likelihood with several peaks, and then climbs are cheap.
        var ranked = starts.Ranked(LogLikelihoods);
        var point =
            family.CellCount > MaxCellsForManyStarts ? ranked.First() : ranked.Select(ClimbFrom).MaxBy(ValueAt)!;
        for (var climb = 1; ; climb++)
        {
            var (coordinates, surface) = SurfaceNear(point);
            var top = surface.Climb(coordinates.Of(point));
            var gain = surface.At(top)[0] - ValueAt(point);
            point = coordinates.PointAt(top);

            // The scales suit the start of a climb, so only one that hardly moved is fit for the standard errors.
            var bandHolds = !isBanded || RenewBand(point);
            if ((gain > 1 || !bandHolds) && climb < MaxClimbs)
                continue;

            var summit = new Summit(surface, coordinates, top);
            if (summit.IsReached || climb == MaxClimbs)
                return Result(summit, coordinates, hasConverged: summit.IsReached && bandHolds);
        }
    }

    private (Coordinates, Surface) SurfaceNear(Point point)
    {
        var coordinates = new Coordinates(fitted, point, letters, given.Process.Rate);
        return (coordinates, new(points => LogLikelihoods(Array.ConvertAll(points, coordinates.PointAt))));
    }

    private Point ClimbFrom(Point start)
    {
        var (coordinates, surface) = SurfaceNear(start);
        return coordinates.PointAt(surface.Climb(coordinates.Of(start)));
    }

    private double ValueAt(Point point) => LogLikelihoods([point])[0];

    private Fit Result(Summit summit, Coordinates coordinates, bool hasConverged)
    {
        var estimates = coordinates.Parameters(branches).Select(summit.EstimateOf).ToArray();
        var point = summit.Point;
        foreach (var (branch, estimate) in estimates.Where(estimate => estimate.Kind == Fitted.Times).Index())
            point = point.WithLength(branch, estimate.Value);

        var joins =
            fitted.HasFlag(Fitted.Times) && branches.Length > 1 && branches.Any(branch => branch.Shares.Length > 1);
        var model = ModelAt(point);
        return new(model, band is null ? null : model.FindBand(sequences, options), estimates, hasConverged, joins);
    }

    // Gives whether the old band was good enough, and keeps it if so.
    private bool RenewBand(Point point)
    {
        var renewed = FindBand(point, FitTolerance);
        if (Math.Abs(renewed.LogLikelihood - ValueAt(point)) <= 2 * FitTolerance)
            return true;

        band = renewed;
        CheckWork();
        return false;
    }

    private Band FindBand(Point point, double tolerance) =>
        ModelAt(point).FindBand(sequences, options with { Progress = null, BandTolerance = tolerance });

    private void CheckWork()
    {
        var isVectorized = band is null && options.Method == TreeMethod.OneState;
        var limit = LimitFactor * (isVectorized ? Limits.VectorTerms : Limits.ScalarTerms);
        var terms = ExpectedSums * Cells * Math.Pow(2, sequences.Count);
        if (terms > limit)
        {
            var size =
                $"a fit to {Limits.Describe(family)} needs some {ExpectedSums} sums "
                + $"of {Limits.Count(Cells)} cells, or {Limits.Count(terms)} terms";
            throw Limits.TooLarge(size, $"{Limits.Count(limit)} terms", Limits.Advice(band is not null));
        }
    }

    private TreeModel ModelAt(Point point)
    {
        var tree = fitted.HasFlag(Fitted.Times) ? Branch.Resized(given.Tree, branches, point.Lengths) : given.Tree;
        return new(tree, point.Lambda, point.Mu, given.Process.Pi, given.Process.Rate);
    }

    private double[] LogLikelihoods(Point[] points)
    {
        var isSideBySide = points.Length > 1 && (band is not null || Cells <= MaxCellsSideBySide);
        var forOne = options with
        {
            Band = band,
            Progress = null,
            Threads = isSideBySide ? 1 : 0,
            AcceptsRounding = true,
        };
        var values = new double[points.Length];
        void Sum(int index) => values[index] = ModelAt(points[index]).LogLikelihood(sequences, forOne);

        foreach (
            var batch in Enumerable.Range(0, points.Length).Chunk(isSideBySide ? 4 * Environment.ProcessorCount : 1)
        )
        {
            if (batch is [var only])
                Sum(only);
            else
                Parallel.ForEach(batch, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, Sum);

            // The number of sums is only a guess, so the share slows down as it nears the end.
            sums += batch.Length;
            options.Progress?.Report(1 - Math.Exp(-2.0 * sums / ExpectedSums));
        }

        return values;
    }
}
