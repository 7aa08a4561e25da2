using System.Globalization;

/// <summary>The one-state recursion over the prefixes, with each value as its logarithm.</summary>
public sealed class Prefixes(
    string newick,
    Dictionary<string, string> sequences,
    double lambda,
    double mu,
    double[] pi,
    double rate
)
{
    private readonly List<string> names = [.. sequences.Keys];
    private readonly Dictionary<string, double> weights = [];
    private double noBirths;
    private int at;

    public static double TreeLikelihood(
        string tree,
        Dictionary<string, string> sequences,
        double lambda,
        double mu,
        double[] pi,
        double rate
    ) => new Prefixes(tree, sequences, lambda, mu, pi, rate).Run();

    private double Run()
    {
        // A column of gaps emits nothing, so it is left out of the recursion.
        Weight(new string('-', names.Count));
        List<double> logs = [Math.Log((1 - lambda / mu) * noBirths)];
        var cells = sequences.Values.Aggregate(1, (product, letters) => product * (letters.Length + 1));
        for (var cell = 1; cell < cells; cell++)
        {
            var terms = Steps(cell)
                .Select(step => (Log: logs[cell - step.Back], Weight: -Weight(step.Column)))
                .Where(term => term.Weight != 0)
                .ToList();
            var top = terms.Select(term => term.Log).DefaultIfEmpty(double.NegativeInfinity).Max();
            logs.Add(
                double.IsFinite(top) ? top + Math.Log(terms.Sum(term => term.Weight * Math.Exp(term.Log - top))) : top
            );
        }

        return logs[^1];
    }

    private IEnumerable<(int Back, string Column)> Steps(int cell)
    {
        List<(int Back, string Column)> steps = [(0, "")];
        var stride = 1;
        foreach (var letters in names.Select(name => sequences[name]))
        {
            var length = cell / stride % (letters.Length + 1);
            var taking =
                length == 0 ? [] : steps.ConvertAll(step => (step.Back + stride, step.Column + letters[length - 1]));
            steps = [.. steps.Select(step => (step.Back, step.Column + '-')), .. taking];
            stride *= letters.Length + 1;
        }

        return steps.Skip(1);
    }

    private double Weight(string column)
    {
        if (weights.TryGetValue(column, out var known))
            return known;

        (at, noBirths) = (0, 1);
        var (d, g) = ReadNode(column);
        return weights[column] = d - lambda / mu * Expected(g);
    }

    // The tree is read anew for each column.
    private (double D, double[] G) ReadNode(string column)
    {
        if (newick[at] != '(')
        {
            var symbol = column[names.IndexOf(ReadUntil(':'))];
            return (symbol == '-' ? 1 : 0, [.. "ACGT".Select(letter => letter == symbol ? 1.0 : 0)]);
        }

        var d = 1.0;
        double[] g = [1, 1, 1, 1];
        while (newick[at++] != ')')
        {
            var child = ReadNode(column);
            var t = double.Parse(ReadUntil(',', ')')[1..], CultureInfo.InvariantCulture);
            var grown = Lost((mu - lambda) * t);
            var beta = grown / (mu - lambda + lambda * grown);
            var stops = 1 - lambda * beta;
            var changed = Lost(rate * t / (1 - pi.Sum(x => x * x)));
            var f = Expected(child.G);
            var a = child.D - lambda * beta * f;
            noBirths *= stops;
            d *= a;
            for (var x = 0; x < 4; x++)
            {
                var survives = Math.Exp(-mu * t) * ((1 - changed) * child.G[x] + changed * f);
                g[x] *= mu * beta * a + stops * ((Lost(mu * t) - mu * beta) * f + survives);
            }
        }

        return (d, g);
    }

    private string ReadUntil(params char[] ends)
    {
        var start = at;
        at = newick.IndexOfAny(ends, at);
        return newick[start..at];
    }

    private double Expected(double[] g) => pi.Zip(g, (frequency, value) => frequency * value).Sum();

    private static double Lost(double x) => 2 * Math.Exp(-x / 2) * Math.Sinh(x / 2);
}
