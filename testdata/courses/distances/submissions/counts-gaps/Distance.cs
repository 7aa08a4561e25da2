public static class Distance
{
    public static (double?, double?) Distances(string a, string b)
    {
        long length = a.Length;
        long transitions = 0;
        long transversions = 0;
        for (var column = 0; column < length; column++)
        {
            switch (a[column], b[column])
            {
                case ('A', 'G') or ('G', 'A') or ('C', 'T') or ('T', 'C'):
                    transitions++;
                    break;
                case var (x, y) when x != y:
                    transversions++;
                    break;
            }
        }

        var all = 3 * length - 4 * (transitions + transversions);
        var first = length - 2 * transitions - transversions;
        var second = length - 2 * transversions;
        return (
            all <= 0 ? null : -0.75 * Math.Log(all / (3.0 * length)),
            first <= 0 || second <= 0
                ? null
                : -Math.Log(first / (double)length) / 2 - Math.Log(second / (double)length) / 4
        );
    }
}
