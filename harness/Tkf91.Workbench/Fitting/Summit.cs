using MathNet.Numerics.LinearAlgebra;

namespace Tkf91.Workbench.Fitting;

/// <summary>
/// What the likelihood around its highest point says about each parameter. Standard errors come from the inverse of the
/// observed information, with the coordinates that lie on a boundary held there.
/// </summary>
internal sealed class Summit
{
    // Log-likelihoods this close are the same, as far as the optimizer can tell.
    private const double Level = 1e-4;

    // Half the 95% point of χ² with one degree of freedom.
    private const double Plausible = 1.92;

    // The information is near 1 where the data say anything. This much means a standard error 30 times as large.
    private const double LeastInformation = 1e-3;

    private readonly Coordinates coordinates;
    private readonly double[] top;
    private readonly Standing[] standings;
    private readonly int[] free;
    private readonly Matrix<double> covariance;

    public Summit(Surface surface, Coordinates coordinates, double[] point)
    {
        this.coordinates = coordinates;
        top = point;
        standings = new Standing[point.Length];
        for (var axis = 0; axis < point.Length; axis++)
        {
            var (zero, unlimited) = coordinates.Ends(axis);
            var values = surface.At(top, Surface.Moved(top, axis, zero), Surface.Moved(top, axis, unlimited));
            standings[axis] = StandingOf(dropAtZero: values[0] - values[1], dropWithoutLimit: values[0] - values[2]);
            if (standings[axis] == Standing.AtZero)
                top = Surface.Moved(top, axis, zero);
        }

        free = [.. Enumerable.Range(0, point.Length).Where(axis => standings[axis] == Standing.Estimated)];
        covariance = CreateMatrix.Dense<double>(free.Length, free.Length);
        if (free.Length == 0)
            return;

        var gradient = surface.Gradient(top);
        var slope = CreateVector.Dense(free.Length, index => gradient[free[index]]);
        var directions = surface.Information(top, free).Evd(Symmetricity.Symmetric);
        foreach (var (index, direction) in directions.EigenVectors.EnumerateColumnsIndexed())
        {
            var information = directions.EigenValues[index].Real;
            if (information > LeastInformation * LeastInformation)
                covariance += direction.OuterProduct(direction) / information;
            if (information < LeastInformation)
                MarkUndetermined(direction);

            // What a step of Newton's method would still gain.
            IsReached &= Math.Pow(slope * direction, 2) / (2 * Math.Max(information, LeastInformation)) < Level;
        }
    }

    public Point Point => coordinates.PointAt(top);

    public bool IsReached { get; } = true;

    public FittedValue EstimateOf(Parameter parameter)
    {
        var standing = parameter.Coordinates.Max(axis => standings[axis]);
        if (parameter.Coordinates.Any(axis => standings[axis] == Standing.AtZero))
            return new(parameter.Kind, parameter.Branch, 0, StandardError: null, Standing.AtZero);

        var error = standing == Standing.Estimated ? StandardError(parameter) : (double?)null;
        return new(parameter.Kind, parameter.Branch, parameter.ValueAt(Point), error, standing);
    }

    private static Standing StandingOf(double dropAtZero, double dropWithoutLimit) =>
        (dropAtZero < Level, dropWithoutLimit < Plausible) switch
        {
            (true, true) when dropWithoutLimit < Level => Standing.Undetermined,
            (true, _) => Standing.AtZero,
            (false, true) => Standing.NoUpperLimit,
            _ => Standing.Estimated,
        };

    // Along this direction the likelihood is flat, so every coordinate that moves along it can be traded for another.
    private void MarkUndetermined(Vector<double> direction)
    {
        foreach (var (index, share) in direction.EnumerateIndexed())
        {
            if (Math.Abs(share) > 0.05)
                standings[free[index]] = Standing.Undetermined;
        }
    }

    // The delta method.
    private double StandardError(Parameter parameter)
    {
        const double Step = 1e-4;
        double ValueWith(int axis, double by) =>
            parameter.ValueAt(coordinates.PointAt(Surface.Moved(top, axis, top[axis] + by)));

        var slope = CreateVector.Dense(free.Length, index =>
            (ValueWith(free[index], Step) - ValueWith(free[index], -Step)) / (2 * Step)
        );
        return Math.Sqrt(slope * covariance * slope);
    }
}
