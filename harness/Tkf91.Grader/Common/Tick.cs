namespace Tkf91.Grader.Common;

/// <summary>A label, or a line of a grid, at a place along an axis.</summary>
internal sealed record Tick(double At, string Label);
