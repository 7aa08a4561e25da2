namespace Tkf91.Assignments.Classics;

internal static class Closeness
{
    /// <summary>Whether a number is the right one, even if only six digits or six decimals were printed.</summary>
    public static bool IsNear(this double actual, double right) =>
        double.IsFinite(right) ? Math.Abs(actual - right) <= 1e-6 + 5e-6 * Math.Abs(right) : actual.Equals(right);
}
