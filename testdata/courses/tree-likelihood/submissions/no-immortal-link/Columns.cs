using System.Globalization;

namespace Columns;

/// <summary>A number as mantissa·2^exponent.</summary>
public readonly record struct Big(double Mantissa, int Exponent)
{
    public Big Plus(double weight, Big other)
    {
        var term = weight * other.Mantissa;
        if (term == 0)
            return this;

        var exponent = Mantissa == 0 ? other.Exponent : Math.Max(Exponent, other.Exponent);
        var sum = Math.ScaleB(Mantissa, Exponent - exponent) + Math.ScaleB(term, other.Exponent - exponent);
        return sum == 0 ? default : new(Math.ScaleB(sum, -Math.ILogB(sum)), exponent + Math.ILogB(sum));
    }
}

public sealed record Clade(string Name, double Time, Clade[] Children)
{
    public static Clade Parse(string text)
    {
        var close = text.LastIndexOf(')');
        var label = text[(close + 1)..].TrimEnd(';').Split(':');
        var children = new List<Clade>();
        for (int index = 1, start = 1, depth = 0; index <= close; index++)
        {
            if (depth == 0 && text[index] is ',' or ')')
            {
                children.Add(Parse(text[start..index]));
                start = index + 1;
            }

            depth +=
                text[index] == '(' ? 1
                : text[index] == ')' ? -1
                : 0;
        }

        return new(
            label[0],
            label.Length > 1 ? double.Parse(label[1], CultureInfo.InvariantCulture) : 0,
            [.. children]
        );
    }
}

public static class Solution
{
    public static double TreeLikelihood(
        string tree,
        Dictionary<string, string> sequences,
        double lambda,
        double mu,
        double[] pi,
        double rate
    )
    {
        var root = Clade.Parse(tree);
        var (names, rows) = (sequences.Keys.ToArray(), sequences.Values.ToArray());
        var delta = 1 / (1 - pi.Sum(x => x * x));
        static double Gone(double x) => x > 1e-5 ? 1 - Math.Exp(-x) : x - x * x / 2;

        // The first four are g, and the last is d.
        double[] Up(Clade clade, char[] column)
        {
            if (clade.Children.Length == 0)
                return [.. "ACGT-".Select(symbol => symbol == column[Array.IndexOf(names, clade.Name)] ? 1.0 : 0)];

            double[] result = [1, 1, 1, 1, 1];
            foreach (var child in clade.Children)
            {
                var below = Up(child, column);
                var extinct = mu / (lambda + (mu - lambda) / Gone((mu - lambda) * child.Time));
                var birth = extinct * lambda / mu;
                var (dead, changed) = (Gone(mu * child.Time), Gone(delta * rate * child.Time));
                var f = pi.Select((frequency, y) => frequency * below[y]).Sum();
                var a = below[4] - birth * f;
                for (var x = 0; x < 4; x++)
                    result[x] *=
                        extinct * a
                        + (1 - birth) * ((dead - extinct) * f + (1 - dead) * ((1 - changed) * below[x] + changed * f));
                result[4] *= a;
            }

            return result;
        }

        var known = new Dictionary<string, double>();
        double W(char[] column)
        {
            if (!known.TryGetValue(new(column), out var weight))
            {
                var top = Up(root, column);
                known[new(column)] = weight =
                    top[4] - lambda / mu * pi.Select((frequency, x) => frequency * top[x]).Sum();
            }

            return weight;
        }

        var gaps = W([.. rows.Select(_ => '-')]);
        var table = new Big[rows.Aggregate(1, (cells, row) => cells * (row.Length + 1))];

        // Before the first column there is only the end of the root's sequence to pay for.
        table[0] = new((1 - lambda / mu) / gaps, 0);
        var symbols = new char[rows.Length];
        for (var cell = 1; cell < table.Length; cell++)
        {
            for (var set = 1; set < 1 << rows.Length; set++)
            {
                var (earlier, fits) = (cell, true);
                for (int leaf = 0, stride = 1; leaf < rows.Length; stride *= rows[leaf++].Length + 1)
                {
                    var (length, takes) = (cell / stride % (rows[leaf].Length + 1), (set >> leaf) & 1);
                    fits &= length >= takes;
                    symbols[leaf] = takes == 1 && fits ? rows[leaf][length - 1] : '-';
                    earlier -= takes * stride;
                }

                if (fits)
                    table[cell] = table[cell].Plus(-W(symbols) / gaps, table[earlier]);
            }
        }

        return Math.Log(table[^1].Mantissa) + table[^1].Exponent * Math.Log(2);
    }
}
