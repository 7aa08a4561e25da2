using Tkf91.Classics.Mums;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Mums;

internal static class MatchFlaws
{
    /// <summary>Why a triple is no maximal unique match, as the end of a sentence. It must not be one.</summary>
    public static string Of(Mum match, Problem problem)
    {
        var (a, b, minLength) = MatchAssignment.InputOf(problem);
        var (i, j, length) = match;
        if (length < minLength)
            return $"is shorter than the minimum length, {minLength}";
        if (i < 0 || j < 0 || length > a.Length - i || length > b.Length - j)
            return $"reaches outside the sequences, which have {a.Length} and {b.Length} letters";

        var same = a.AsSpan(i).CommonPrefixLength(b.AsSpan(j));
        if (same < length)
            return $"is no match: a[{i + same}] is {a[i + same]}, and b[{j + same}] is {b[j + same]}";
        if (same > length)
            return $"is not maximal: a[{i + length}] and b[{j + length}] are equal too";
        if (i > 0 && j > 0 && a[i - 1] == b[j - 1])
            return $"is not maximal: a[{i - 1}] and b[{j - 1}] are equal too";

        var word = a.Substring(i, length);
        return OtherStart(word, a, i) is { } inA
            ? $"is not unique: its letters also start at a[{inA}]"
            : $"is not unique: its letters also start at b[{OtherStart(word, b, j)}]";
    }

    public static int? OtherStart(string word, string sequence, int own)
    {
        var first = sequence.IndexOf(word, StringComparison.Ordinal);
        var other = first == own ? sequence.IndexOf(word, own + 1, StringComparison.Ordinal) : first;
        return other < 0 ? null : other;
    }
}
