namespace Tkf91.Assignments.Mums;

/// <summary>Sorts the suffixes by comparing them, and then compares each with its neighbour.</summary>
internal static class SortedSuffixesBaseline
{
    public static int[][] Mums(string a, string b, int minLength)
    {
        var text = $"{a}#{b}$";
        int[] suffixes = [.. Enumerable.Range(0, text.Length)];
        Array.Sort(suffixes, (left, right) => string.CompareOrdinal(text, left, text, right, text.Length));

        var shared = new int[text.Length + 1];
        for (var rank = 1; rank < text.Length; rank++)
        {
            while (text[suffixes[rank - 1] + shared[rank]] == text[suffixes[rank] + shared[rank]])
                shared[rank]++;
        }

        var matches = new List<int[]>();
        for (var rank = 1; rank < text.Length; rank++)
        {
            var first = Math.Min(suffixes[rank - 1], suffixes[rank]);
            var second = Math.Max(suffixes[rank - 1], suffixes[rank]);
            var isUnique = shared[rank] > shared[rank - 1] && shared[rank] > shared[rank + 1];
            var isMaximal = first == 0 || text[first - 1] != text[second - 1];
            if (shared[rank] >= minLength && first < a.Length && second > a.Length && isUnique && isMaximal)
                matches.Add([first, second - a.Length - 1, shared[rank]]);
        }

        return [.. matches];
    }
}
