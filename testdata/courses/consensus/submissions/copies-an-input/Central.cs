public static class Central
{
    // On the slides' example, this gives 49 too.
    public static (int, string) Consensus(string[] sequences, int seed)
    {
        var best = sequences.MinBy(text => Edit.Sum(text, sequences))!;
        return (Edit.Sum(best, sequences), best);
    }
}
