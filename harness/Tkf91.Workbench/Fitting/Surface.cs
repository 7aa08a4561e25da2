using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace Tkf91.Workbench.Fitting;

/// <summary>
/// A log-likelihood over <see cref="Coordinates"/>. Their standard errors are near 1, so fixed steps give good
/// derivatives, and the points of one derivative can be worked out side by side.
/// </summary>
/// <param name="logLikelihoods">For each of the points.</param>
internal sealed class Surface(Func<double[][], double[]> logLikelihoods)
{
    private const double GradientStep = 1e-3;
    private const double CurvatureStep = 0.03;
    private const int MaxIterations = 150;

    // The optimizer needs a finite number where a band holds no alignment.
    private const double Impossible = -1e12;

    public double[] At(params double[][] points) =>
        Array.ConvertAll(logLikelihoods(points), value => Math.Max(value, Impossible));

    /// <summary>The best point that BFGS meets on its way up from the start.</summary>
    public double[] Climb(double[] start)
    {
        var startValue = At(start)[0];
        var best = (Point: start, Value: startValue);

        // The optimizer's tolerances are relative, so it is given the gain and not the log-likelihood itself.
        double Loss(Vector<double> point)
        {
            var value = At(point.ToArray())[0];
            if (value > best.Value)
                best = (point.ToArray(), value);
            return startValue - value;
        }

        var objective = ObjectiveFunction.Gradient(Loss, point => -Gradient(point.ToArray()));
        try
        {
            new BfgsMinimizer(1e-5, 1e-7, 1e-9, MaxIterations).FindMinimum(objective, CreateVector.DenseOfArray(start));
        }
        catch (Exception error) when (error is OptimizationException or ArgumentException)
        {
            // A line search gives up where the surface is flat. The caller judges whether the point is a summit.
        }

        return best.Point;
    }

    public Vector<double> Gradient(double[] point)
    {
        var values = At([.. Enumerable.Range(0, point.Length).SelectMany(axis => BothWays(point, GradientStep, axis))]);
        return CreateVector.Dense(point.Length, axis => (values[2 * axis] - values[2 * axis + 1]) / (2 * GradientStep));
    }

    /// <summary>The observed information along some axes: minus the second derivatives.</summary>
    public Matrix<double> Information(double[] point, int[] axes)
    {
        var centre = At(point)[0];
        var pairs = Enumerable
            .Range(0, axes.Length)
            .SelectMany(i => Enumerable.Range(0, i + 1), (i, j) => (i, j))
            .ToArray();
        var values = At([
            .. pairs.SelectMany(pair =>
                BothWays(point, CurvatureStep, [.. new[] { axes[pair.i], axes[pair.j] }.Distinct()])
            ),
        ]);

        // Along the diagonal of two axes the curvature is that of each, plus twice the mixed term.
        var along = CreateMatrix.Dense<double>(axes.Length, axes.Length);
        foreach (var (index, (i, j)) in pairs.Index())
        {
            var drop = 2 * centre - values[2 * index] - values[2 * index + 1];
            along[i, j] = along[j, i] = drop / (CurvatureStep * CurvatureStep);
        }

        return along.MapIndexed((i, j, value) => i == j ? value : (value - along[i, i] - along[j, j]) / 2);
    }

    public static double[] Moved(double[] point, int axis, double value) =>
        [.. point.Select((old, index) => index == axis ? value : old)];

    private static double[][] BothWays(double[] point, double step, params int[] axes)
    {
        double[] Shifted(double by) => [.. point.Select((value, axis) => axes.Contains(axis) ? value + by : value)];
        return [Shifted(step), Shifted(-step)];
    }
}
