using MathNet.Numerics.LinearAlgebra;
using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Pairs;

namespace Tkf91.Assignments.Measuring;

/// <summary>A log score, and how much it grows with the logarithm of each factor: how often that step is taken.</summary>
internal sealed record Tangent(double Score, IEnumerable<(Column Column, double Count)> Counts);

/// <summary>
/// Measures an entry's own factors. A log score is the sum of the logarithms of its columns' factors, so least squares
/// over many small pairs recovers each of them. Where the columns hang on the factors, the fit is repeated.
/// </summary>
internal sealed class WeightFit
{
    // Nearly all. The answers of an entry that often crashes are a biased sample, and can fit false factors.
    private const int FewestProbes = 120;
    private const int MostRounds = 12;

    // Leaves a factor that no answer shows as it is, and is far too weak to hold any other.
    private const double Ridge = 1e-10;

    // Of a factor's variance, in units of the answers'. One that is not pinned down has about 1 / Ridge.
    private const double MostVariance = 1e5;

    private static readonly Dictionary<Column, int> Places = Column
        .All.Index()
        .ToDictionary(one => one.Item, one => one.Index);

    private readonly Matrix<double> covariance;

    private WeightFit(ColumnWeights before, List<Probe> probes, List<Tangent> tangents)
    {
        var counts = Matrix<double>.Build.Dense(probes.Count, Places.Count);
        foreach (var (row, tangent) in tangents.Index())
        {
            foreach (var (column, count) in tangent.Counts)
                counts[row, Places[column]] += count;
        }

        var misses = Vector<double>.Build.Dense(probes.Count, row => probes[row].Value - tangents[row].Score);
        var normal = counts.TransposeThisAndMultiply(counts) + Ridge * Matrix<double>.Build.DenseIdentity(Places.Count);
        covariance = normal.Inverse();
        var change = normal.Solve(counts.TransposeThisAndMultiply(misses));
        var after = Column.All.ToDictionary(column => column, column => before[column] + change[Places[column]]);
        Weights = new((kind, a, b) => after[Column.Of(kind, a, b)]);
    }

    private ColumnWeights Weights { get; }

    /// <summary>Null unless one set of factors gives all the scores, those of the fresh probes too.</summary>
    /// <param name="tangentAt">What a probe's score is made of, at some factors.</param>
    public static MeasuredWeights? Measure(
        Sheet sheet,
        Probes probes,
        ModelParameters model,
        Func<Probe, ColumnWeights, Tangent> tangentAt
    )
    {
        var inner = probes.Scattered(model);
        var fresh = probes.Fresh(model);
        var right = sheet.WeightsAt(model);

        // An entry may have other code for empty sequences, which then says nothing about the rest.
        return Fit(right, [.. inner, .. probes.Borders(model)], fresh, tangentAt)
            ?? Fit(right, inner, fresh, tangentAt);
    }

    private static MeasuredWeights? Fit(
        ColumnWeights right,
        List<Probe> probes,
        List<Probe> fresh,
        Func<Probe, ColumnWeights, Tangent> tangentAt
    )
    {
        if (probes.Count < FewestProbes || !probes.TrueForAll(probe => double.IsFinite(probe.Value)))
            return null;

        var weights = right;
        var tangents = probes.ConvertAll(probe => tangentAt(probe, weights));
        var lastMiss = double.PositiveInfinity;
        WeightFit? fit = null;
        for (var round = 0; round < MostRounds; round++)
        {
            fit = new WeightFit(weights, probes, tangents);
            weights = fit.Weights;
            tangents = probes.ConvertAll(probe => tangentAt(probe, weights));
            var miss = probes.Zip(tangents, (probe, tangent) => Math.Abs(probe.Value - tangent.Score)).Max();
            var hasSettled = miss < 1e-9 || !(Math.Abs(miss - lastMiss) > 1e-3 * miss);
            lastMiss = miss;
            if (hasSettled)
                break;
        }

        var telling = fresh.FindAll(probe =>
            tangentAt(probe, weights).Counts.All(step => step.Count < 1e-3 || fit!.IsShown(step.Column))
        );
        var holds = probes.Concat(telling).All(probe => probe.Has(tangentAt(probe, weights).Score));
        // An entry that never takes some step, or always answers alike, fits factors that mean nothing.
        var showsEachRule = Step.Right.All(step =>
            Column.All.Any(column => column.Kind == step.Kind && fit!.IsShown(column))
        );
        var varies = 4 * probes.DistinctBy(probe => probe.Value).Count() > probes.Count;
        return holds && showsEachRule && varies && 2 * telling.Count > fresh.Count
            ? fit!.Measured(right, probes[0].Pair.Parameters, lastMiss)
            : null;
    }

    private double Variance(Column column) => covariance[Places[column], Places[column]];

    /// <summary>Whether the answers pin this factor down, and not merely a sum of it and others.</summary>
    private bool IsShown(Column column) => Variance(column) < MostVariance;

    private MeasuredWeights Measured(ColumnWeights right, ModelParameters model, double worstMiss)
    {
        var shown = Column.All.Where(IsShown).ToList();
        var worstSpread = shown.Select(column => Math.Sqrt(Variance(column))).Append(1).Max();

        // Beside a real mistake, factors that are merely kept in single precision count as right.
        var negligible = Math.Clamp(shown.Max(column => Math.Abs(Weights[column] - right[column])) / 100, 1e-6, 1e-5);
        return new(
            model,
            shown.ToDictionary(column => column, column => Weights[column]),
            Tolerance: negligible + 10 * worstMiss * worstSpread
        );
    }
}
