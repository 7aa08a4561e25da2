public static class Majority
{
    public static (int, string) Consensus(string[] sequences, int seed)
    {
        var length = sequences.Select(text => text.Length).Order().ElementAt(sequences.Length / 2);
        char Vote(int p) => sequences.Where(text => p < text.Length).CountBy(text => text[p]).MaxBy(count => count.Value).Key;
        var result = string.Concat(Enumerable.Range(0, length).Select(Vote));
        return (Edit.Sum(result, sequences), result);
    }
}
