using Tkf91.Classics.Mums;

namespace Tkf91.Classics.Genomes;

/// <summary>The longest increasing subsequence, weighted by length and without overlaps, in O(k log k).</summary>
internal static class Chaining
{
    private const int None = -1;

    /// <param name="matches">By their start in A.</param>
    public static List<Mum> Heaviest(IReadOnlyList<Mum> matches)
    {
        int[] byEndA = [.. Enumerable.Range(0, matches.Count).OrderBy(index => matches[index].EndA)];
        var finished = new HeaviestByEnd([.. matches.Select(match => match.EndB).Order()]);
        var totals = new int[matches.Count];
        var previous = new int[matches.Count];
        var entered = 0;
        var last = None;
        for (var index = 0; index < matches.Count; index++)
        {
            // The sweep along A admits a match only once it has ended there, so the search need only look at B.
            var match = matches[index];
            while (matches[byEndA[entered]].EndA <= match.StartA)
            {
                var ended = byEndA[entered++];
                finished.Enter(matches[ended].EndB, totals[ended], ended);
            }

            (var before, previous[index]) = finished.UpTo(match.StartB);
            totals[index] = before + match.Length;
            if (last == None || totals[index] > totals[last])
                last = index;
        }

        var chain = new List<Mum>();
        for (var index = last; index != None; index = previous[index])
            chain.Add(matches[index]);
        chain.Reverse();
        return chain;
    }

    /// <summary>A Fenwick tree of the heaviest chain that ends by a position in B.</summary>
    /// <param name="ends">Every end that will be entered, in ascending order.</param>
    private sealed class HeaviestByEnd(int[] ends)
    {
        private readonly (int Total, int Last)[] nodes = new (int, int)[ends.Length + 1];

        public void Enter(int end, int total, int last)
        {
            for (var node = EndsUpTo(end); node < nodes.Length; node += node & -node)
            {
                if (total > nodes[node].Total)
                    nodes[node] = (total, last);
            }
        }

        public (int Total, int Last) UpTo(int position)
        {
            var best = (Total: 0, Last: None);
            for (var node = EndsUpTo(position); node > 0; node -= node & -node)
            {
                if (nodes[node].Total > best.Total)
                    best = nodes[node];
            }

            return best;
        }

        private int EndsUpTo(int position)
        {
            var (low, high) = (0, ends.Length);
            while (low < high)
            {
                var middle = (low + high) / 2;
                if (ends[middle] <= position)
                    low = middle + 1;
                else
                    high = middle;
            }

            return low;
        }
    }
}
