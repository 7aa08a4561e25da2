namespace Practical;

public static class Solution
{
    public static (double? JukesCantor, double? Kimura) Distances(string a, string b)
    {
        int sites = 0, transitions = 0, transversions = 0;
        for (int i = 0; i < a.Length; i++)
        {
            if (a[i] == '-' || b[i] == '-')
                continue;

            sites++;
            if (a[i] == b[i])
                continue;

            if (IsPurine(a[i]) == IsPurine(b[i]))
                transitions++;
            else
                transversions++;
        }

        double p = (double)transitions / sites;
        double q = (double)transversions / sites;
        double? jukesCantor = null, kimura = null;
        if (4 * (transitions + transversions) < 3 * sites)
            jukesCantor = -0.75 * Math.Log(1 - 4 * (p + q) / 3);
        if (2 * transitions + transversions < sites && 2 * transversions < sites)
            kimura = -0.5 * Math.Log(1 - 2 * p - q) - 0.25 * Math.Log(1 - 2 * q);

        return (jukesCantor, kimura);
    }

    private static bool IsPurine(char letter) => letter == 'A' || letter == 'G';
}
