using System.Text;

public static class Greedy
{
    // Looks one character ahead instead of filling a table.
    public static (int, string) EditDistance(string a, string b)
    {
        var steps = new StringBuilder();
        int i = 0, j = 0;
        while (i < a.Length && j < b.Length)
        {
            var step = 'R';
            if (a[i] == b[j])
                step = 'M';
            else if (i + 1 < a.Length && a[i + 1] == b[j])
                step = 'D';
            else if (j + 1 < b.Length && a[i] == b[j + 1])
                step = 'I';

            steps.Append(step);
            i += step == 'I' ? 0 : 1;
            j += step == 'D' ? 0 : 1;
        }

        var transcript = steps.Append('D', a.Length - i).Append('I', b.Length - j).ToString();
        return (transcript.Count(step => step != 'M'), transcript);
    }
}
