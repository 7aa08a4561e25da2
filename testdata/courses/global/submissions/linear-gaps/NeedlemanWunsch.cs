// One table, in which every dash costs the same.
public static class NeedlemanWunsch
{
    public static (double score, string alignedA, string alignedB) AlignGlobal(string a, string b, double[] scores, double open, double extend, double[] costs)
    {
        var f = new double[a.Length + 1, b.Length + 1];
        var move = new char[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = i == 0 ? 1 : 0; j <= b.Length; j++)
            {
                var up = i > 0 ? f[i - 1, j] - extend : double.MinValue;
                var left = j > 0 ? f[i, j - 1] - extend : double.MinValue;
                (f[i, j], move[i, j]) = up > left ? (up, 'U') : (left, 'L');
                if (i == 0 || j == 0)
                    continue;

                var diagonal = f[i - 1, j - 1] + scores[26 * (a[i - 1] - 'A') + b[j - 1] - 'A'];
                if (diagonal >= f[i, j])
                    (f[i, j], move[i, j]) = (diagonal, 'D');
            }
        }

        var (top, bottom) = ("", "");
        for (int i = a.Length, j = b.Length; i + j > 0; )
        {
            var step = move[i, j];
            top = (step == 'L' ? '-' : a[--i]) + top;
            bottom = (step == 'U' ? '-' : b[--j]) + bottom;
        }

        return (f[a.Length, b.Length], top, bottom);
    }
}
