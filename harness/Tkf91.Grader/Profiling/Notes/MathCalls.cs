using Tkf91.Grader.Profiling.Places;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Profiling.Notes;

/// <summary>The functions of the math library that an entry calls for its cells.</summary>
internal sealed record MathCalls(IReadOnlyList<(string Name, Growth Growth)> Functions)
{
    // One call for a vector of eight cells still counts. One that rescales a tile now and then does not.
    private const double FewestPerCell = 0.1;

    /// <summary>Null if there are none.</summary>
    public static MathCalls? Among(IEnumerable<(string Name, Growth Growth)> counted)
    {
        var frequent = counted.Where(function => function.Growth.PerCell >= FewestPerCell).ToList();
        return frequent.Count > 0 ? new(frequent) : null;
    }

    public Finding Note(IReadOnlyList<Sample> samples)
    {
        var rates = Functions.Select(function => $"{function.Name} {function.Growth.TimesPerCell}").ToList();
        var listed = rates is [var only] ? only : $"{string.Join(", ", rates[..^1])} and {rates[^1]}";
        string[] sentences =
        [
            $"For each cell it calls {listed}.",
            TimeShare.Gain(samples, "the math library", Libraries.Math),
            .. Advice(),
        ];
        return Finding.Note("slow-math-call", string.Join(' ', sentences)) with { Detail = Growth.Table(Functions) };
    }

    private IEnumerable<string> Advice()
    {
        bool Calls(params string[] stems) =>
            Functions.Any(function => stems.Any(stem => function.Name.StartsWith(stem, StringComparison.Ordinal)));

        if (Calls("log", "exp", "pow"))
            yield return "Work out before the loop whatever depends only on the parameters and the letters.";
        if (Calls("log") && Calls("exp"))
            yield return "Probabilities add without a call if they are kept as scaled numbers, not as logarithms.";
        if (Calls("fmax", "fmin"))
            yield return "A comparison such as x > y ? x : y needs no call.";
    }
}
