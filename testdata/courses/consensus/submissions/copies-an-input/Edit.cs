static class Edit
{
    public static int Sum(string text, string[] sequences) => sequences.Sum(sequence => Distance(text, sequence));

    static int Distance(string a, string b)
    {
        var row = Enumerable.Range(0, b.Length + 1).ToArray();
        foreach (var letter in a)
        {
            var corner = row[0]++;
            for (var j = 1; j <= b.Length; j++)
            {
                var paired = corner + (letter == b[j - 1] ? 0 : 1);
                corner = row[j];
                row[j] = Math.Min(paired, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[^1];
    }
}
