namespace Tkf91.Grader.Reports.Pages;

/// <summary>The edges of a plot against length, in the view box that the template gives it.</summary>
internal static class PlotEdges
{
    public const double Left = 64;
    public const double Right = 316;
    public const double Top = 12;
    public const double Bottom = 192;
}
