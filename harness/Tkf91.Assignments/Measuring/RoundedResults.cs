using Tkf91.Assignments.Formulas;
using Tkf91.Grader.Common;

namespace Tkf91.Assignments.Measuring;

/// <summary>Finds an entry that computes the right result, and then rounds it or cuts it short.</summary>
internal static class RoundedResults
{
    private const int FewestProbes = 40;
    private const int MostDecimals = 3;

    public static Reading? Read(List<Probe> asked)
    {
        if (asked.Count(probe => !probe.IsRight) < FewestProbes)
            return null;

        for (var decimals = 0; decimals <= MostDecimals; decimals++)
        {
            if (!asked.TrueForAll(probe => IsRounded(probe, decimals)))
                continue;

            var digits = decimals == 0 ? "a whole number" : Spelling.Count(decimals, "decimal");
            var message = $"The result is the right one, but rounded to {digits}. Return it with all its digits.";
            return new(FindingCodes.FirstWrongCell, message, [Rules.Result]);
        }

        return null;
    }

    private static bool IsRounded(Probe probe, int decimals) =>
        probe.Value == Math.Round(probe.Value, decimals)
        && Math.Abs(probe.Value - probe.Right) < Math.Pow(10, -decimals);
}
