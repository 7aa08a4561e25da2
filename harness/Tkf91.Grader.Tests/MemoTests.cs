using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Common;

namespace Tkf91.Grader.Tests;

public class MemoTests
{
    [Fact]
    public void A_value_is_computed_again_only_after_the_memo_was_full()
    {
        var memo = new Memo<int, int>(capacity: 2);
        var computed = new List<int>();
        int Square(int key)
        {
            computed.Add(key);
            return key * key;
        }

        int[] keys = [1, 2, 1, 2, 3, 3, 1];
        var values = keys.Select(key => memo.Get(key, Square)).ToList();

        Assert.Equal([1, 4, 1, 4, 9, 9, 1], values);
        Assert.Equal([1, 2, 3, 1], computed);
    }

    [Fact]
    public void The_ties_made_for_one_submission_are_not_kept_for_the_whole_class()
    {
        var early = new Pair("GATTACAGG", "GATACAG", ModelParameters.Standard);
        var first = TieOrderJudge.AlignmentsByOrder(early);

        for (var number = 0; number < 5000; number++)
        {
            var letters = Enumerable.Range(0, 7).Select(place => "ACGT"[(number >> (2 * place)) & 3]);
            TieOrderJudge.AlignmentsByOrder(new(string.Concat(letters), "A", ModelParameters.Standard));
        }

        var again = TieOrderJudge.AlignmentsByOrder(early);
        Assert.NotSame(first, again);
        Assert.Equal(first, again);
    }
}
