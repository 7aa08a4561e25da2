namespace Tkf91.Workbench.Fitting;

/// <summary>The values that a fit can change.</summary>
/// <param name="Lengths">Of each <see cref="Branch"/>.</param>
internal sealed record Point(double Lambda, double Mu, double[] Lengths)
{
    public Point WithLength(int branch, double length) =>
        this with
        {
            Lengths = [.. Lengths.Select((old, index) => index == branch ? length : old)],
        };
}
