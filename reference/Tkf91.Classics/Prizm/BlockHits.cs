namespace Tkf91.Classics.Prizm;

/// <summary>
/// Counts, for one window's experiments, the words that hit each block of the second genome. Block k consists of the
/// stretches k and k + 1, so a region as long as a window lies wholly in some block.
/// </summary>
internal sealed class BlockHits
{
    private readonly WordIndex index;
    private readonly int[] counts;
    private readonly long[] lastWord;
    private readonly List<int> touched = [];
    private readonly List<int> found = [];
    private long word;
    private long firstWord = 1;

    public BlockHits(string genome, int wordLength, int window)
    {
        index = new(genome, wordLength, window);
        BlockCount = Math.Max(1, (genome.Length - wordLength) / window);
        counts = new int[BlockCount * Levels.Count];
        lastWord = new long[BlockCount];
    }

    public int BlockCount { get; }

    public Levels this[int block] =>
        new(counts[block * Levels.Count], counts[block * Levels.Count + 1], counts[block * Levels.Count + 2]);

    /// <summary>A word counts once for a block, however often it occurs there.</summary>
    public void Add(int letters, int level)
    {
        word++;
        found.Clear();
        index.Find(letters, level, found);
        foreach (var stretch in found)
        {
            Hit(Math.Max(stretch - 1, 0), level);
            Hit(Math.Min(stretch, BlockCount - 1), level);
        }
    }

    /// <summary>
    /// The blocks that no other equals or beats in all three counts, or the first of equal ones. Each further hit
    /// raises the posterior mean under any prior, so the best block is among these few.
    /// </summary>
    public List<(int Block, Levels Hits)> Leaders()
    {
        List<(int Block, Levels Hits)> leaders = [(0, this[0])];
        foreach (var block in touched)
        {
            var hits = this[block];
            if (!IsBeaten(block, hits, leaders))
                Admit(block, hits, leaders);
        }

        return leaders;
    }

    public void Clear()
    {
        foreach (var block in touched)
            counts.AsSpan(block * Levels.Count, Levels.Count).Clear();

        touched.Clear();
        firstWord = word + 1;
    }

    private static bool IsBeaten(int block, Levels hits, List<(int Block, Levels Hits)> leaders)
    {
        foreach (var leader in leaders)
        {
            if (leader.Hits.Covers(hits) && (leader.Hits != hits || leader.Block <= block))
                return true;
        }

        return false;
    }

    private static void Admit(int block, Levels hits, List<(int Block, Levels Hits)> leaders)
    {
        leaders.RemoveAll(leader => hits.Covers(leader.Hits));
        leaders.Add((block, hits));
    }

    private void Hit(int block, int level)
    {
        if (lastWord[block] == word)
            return;

        if (lastWord[block] < firstWord)
            touched.Add(block);

        lastWord[block] = word;
        counts[block * Levels.Count + level]++;
    }
}
