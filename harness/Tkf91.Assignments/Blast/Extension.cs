namespace Tkf91.Assignments.Blast;

/// <summary>What the extension of one hit gives, over all the ways in which the method can be read.</summary>
/// <param name="Sure">The score of one that stops when it has dropped by just the drop-off.</param>
/// <param name="Widest">The segment of one that goes on there, and takes the longest of equal scores.</param>
/// <param name="Seen">The columns that the second looks at. A search may pass over later hits among them.</param>
internal sealed record Extension(Hit Hit, Columns Word, int Sure, Columns Widest, Columns Seen)
{
    public static Extension Of(Hit hit, SearchCase search)
    {
        var word = search.WordOf(hit);
        var whole = search.Whole(hit.Diagonal);
        var left = Side(search, hit, word.Start - 1, step: -1, search.ExtendsLeft ? word.Start - whole.Start : 0);
        var right = Side(search, hit, word.End, step: 1, whole.End - word.End);
        return new(
            hit,
            word,
            left.Sure + search.Score(hit.Diagonal, word) + right.Sure,
            new(word.Start - left.Widest, word.End + right.Widest),
            new(word.Start - left.Seen, word.End + right.Seen)
        );
    }

    private static (int Sure, int Widest, int Seen) Side(SearchCase search, Hit hit, int first, int step, int room)
    {
        var dropOff = search.Settings.DropOff;
        var (score, best, widest, seen) = (0, 0, 0, 0);
        int? sure = null;
        while (seen < room && best - score <= dropOff)
        {
            score += search.Score(hit.Diagonal, first + step * seen++);
            if (score >= best)
                (best, widest) = (score, seen);
            if (best - score >= Math.Max(1, dropOff))
                sure ??= best;
        }

        return (sure ?? best, widest, seen);
    }
}
