namespace Tkf91.Grader.Profiling.Meter;

/// <summary>The functions of the C library whose calls are counted. .NET's <see cref="Math"/> calls them too.</summary>
internal static class MathFunctions
{
    public static IReadOnlyList<string> Names { get; } =
    ["log", "log2", "log10", "log1p", "exp", "exp2", "exp10", "expm1", "pow", "fmax", "fmin"];

    /// <summary>
    /// The function for double, float and long double. Each comes with glibc's second name for it, by which the meter
    /// reaches it after taking over the first.
    /// </summary>
    public static (string Name, string Alias)[] FormsOf(string name) =>
        [(name, $"{name}f64"), ($"{name}f", $"{name}f32"), ($"{name}l", $"{name}f64x")];
}
