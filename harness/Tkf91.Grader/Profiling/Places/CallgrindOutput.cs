using System.Globalization;
using System.Text.RegularExpressions;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Profiling.Places;

/// <summary>How many instructions were run at one address.</summary>
/// <param name="Callee">The function of another library that ran them. Null for the address's own.</param>
internal sealed record CountedCost(ulong Address, ProfilePlace Place, string? Callee, long Instructions);

/// <summary>Reads what callgrind writes when it gives addresses, and compresses neither names nor positions.</summary>
internal static partial class CallgrindOutput
{
    /// <summary>The costs within one library. A call that leaves it counts for the place that makes it.</summary>
    public static IEnumerable<CountedCost> Read(string text, string library)
    {
        var named = new Dictionary<string, string>();
        string Named(string key) => named.GetValueOrDefault(key, "");

        foreach (var line in text.Split('\n'))
        {
            // An inlined function changes the file with "fi", and its end changes it back with "fe".
            if (line.Split('=', 2) is [var key, var value])
                named[key is "fi" or "fe" ? "fl" : key] = value;
            if (Cost().Match(line) is not { Success: true, Groups: var cost })
                continue;

            // The cost that follows "calls" is all that the callee did. "cob" is given only if that lies elsewhere.
            var isCall = named.Remove("calls");
            var leaves = named.Remove("cob", out var target) && target != library;
            if (Named("ob") != library || (isCall && !leaves))
                continue;

            var address = Convert.ToUInt64(cost["address"].Value, 16);
            var place = SourceLines.Place(Named("fn"), Named("fl"), (int)Number(cost["line"]));
            yield return new(address, place, isCall ? Named("cfn") : null, Number(cost["count"]));
        }
    }

    private static long Number(Group digits) => long.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex("^0x(?<address>[0-9a-f]{1,16}) (?<line>[0-9]{1,9}) (?<count>[0-9]{1,18})$")]
    private static partial Regex Cost();
}
