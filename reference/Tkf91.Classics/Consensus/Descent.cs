namespace Tkf91.Classics.Consensus;

/// <summary>
/// Improves a consensus by single edits. The model cannot do that once it has settled, since one inserted letter moves
/// all later ones to positions that expect others.
/// </summary>
internal static class Descent
{
    public static string From(string start, string alphabet, SummedDistance cost)
    {
        var current = start;
        string before;
        do
        {
            before = current;
            for (var position = 0; position <= current.Length; position++)
                current = EditsAt(current, position, alphabet).Prepend(current).MinBy(cost.Of)!;
        } while (current != before);

        return current;
    }

    private static IEnumerable<string> EditsAt(string text, int position, string alphabet)
    {
        foreach (var letter in alphabet)
            yield return text.Insert(position, letter.ToString());

        if (position == text.Length)
            yield break;

        var shorter = text.Remove(position, 1);
        yield return shorter;
        foreach (var letter in alphabet)
            yield return shorter.Insert(position, letter.ToString());
    }
}
