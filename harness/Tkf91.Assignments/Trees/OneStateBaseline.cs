using Tkf91.Reference;

namespace Tkf91.Assignments.Trees;

/// <summary>
/// What a careful student writes first, and the unit of every speed-up: the one-state recursion over the whole table,
/// with an exponent beside each value and each column's weight worked out once. Making it faster would change every
/// speed mark.
/// </summary>
internal static class OneStateBaseline
{
    private const int Gap = 0;

    public static double TreeLikelihood(
        string tree,
        Dictionary<string, string> sequences,
        double lambda,
        double mu,
        double[] pi,
        double rate
    )
    {
        var phylogeny = Phylogeny.Parse(tree);
        var leaves = phylogeny
            .Leaves.Select(name => sequences[name].Select(letter => "ACGT".IndexOf(letter) + 1).ToArray())
            .ToArray();
        var edges = phylogeny
            .Nodes.Select(node => new Edge(lambda, mu, node.Length, rate / (1 - pi.Sum(x => x * x))))
            .ToArray();
        var weights = Enumerable
            .Range(0, (int)Math.Pow(5, leaves.Length))
            .Select(column => Weight(phylogeny, edges, pi, lambda / mu, column))
            .ToArray();
        var empty = (1 - lambda / mu) * edges.Aggregate(1.0, (product, edge) => product * (1 - edge.B)) / weights[0];
        return Sum(leaves, Array.ConvertAll(weights, weight => -weight / weights[0]), empty);
    }

    private static double Sum(int[][] leaves, double[] weights, double empty)
    {
        var table = new (double Mantissa, int Exponent)[
            leaves.Aggregate(1, (cells, leaf) => cells * (leaf.Length + 1))
        ];
        var steps = new (int Back, int Column)[1 << leaves.Length];
        table[0] = (empty, 0);
        for (var cell = 1; cell < table.Length; cell++)
        {
            var count = 1;
            var (stride, digit) = (1, 1);
            foreach (var leaf in leaves)
            {
                var letters = cell / stride % (leaf.Length + 1);
                for (var step = 0; step < count && letters > 0; step++)
                    steps[count + step] = (steps[step].Back + stride, steps[step].Column + digit * leaf[letters - 1]);
                count *= letters > 0 ? 2 : 1;
                (stride, digit) = (stride * (leaf.Length + 1), digit * 5);
            }

            var exponent = int.MinValue;
            for (var step = 1; step < count; step++)
                exponent = Math.Max(exponent, table[cell - steps[step].Back].Exponent);

            var sum = 0.0;
            for (var step = 1; step < count; step++)
            {
                var earlier = table[cell - steps[step].Back];
                sum += weights[steps[step].Column] * Math.ScaleB(earlier.Mantissa, earlier.Exponent - exponent);
            }

            var shift = Math.ILogB(sum);
            table[cell] = (Math.ScaleB(sum, -shift), exponent + shift);
        }

        return Math.Log(table[^1].Mantissa) + table[^1].Exponent * Math.Log(2);
    }

    // A column has a digit in base 5 for each leaf. Children come after their parents, so the nodes go backwards.
    private static double Weight(Phylogeny tree, Edge[] edges, double[] pi, double gamma, int column)
    {
        var d = Enumerable.Repeat(1.0, edges.Length).ToArray();
        var g = Array.ConvertAll(edges, _ => new double[] { 1, 1, 1, 1 });
        double Average(double[] byLetter) =>
            pi[0] * byLetter[0] + pi[1] * byLetter[1] + pi[2] * byLetter[2] + pi[3] * byLetter[3];

        var digit = (int)Math.Pow(5, tree.Leaves.Count);
        for (var node = edges.Length - 1; node > 0; node--)
        {
            if (tree.Nodes[node].Name is not null)
            {
                digit /= 5;
                var symbol = column / digit % 5;
                d[node] = symbol == Gap ? 1 : 0;
                for (var x = 0; x < 4; x++)
                    g[node][x] = symbol == x + 1 ? 1 : 0;
            }

            var (edge, parent) = (edges[node], tree.Nodes[node].Parent);
            var f = Average(g[node]);
            var a = d[node] - edge.B * f;
            d[parent] *= a;
            for (var x = 0; x < 4; x++)
                g[parent][x] *= edge.E * a + edge.N * f + edge.H * (edge.U * g[node][x] + (1 - edge.U) * f);
        }

        return d[0] - gamma * Average(g[0]);
    }

    // It is timed only on branches where these formulas keep their digits.
    private sealed class Edge
    {
        public Edge(double lambda, double mu, double t, double redrawRate)
        {
            var decay = Math.Exp((lambda - mu) * t);
            E = mu * (1 - decay) / (mu - lambda * decay);
            B = E * lambda / mu;
            H = Math.Exp(-mu * t) * (1 - B);
            N = (1 - E) * (1 - B) - H;
            U = Math.Exp(-redrawRate * t);
        }

        public double B { get; }

        public double E { get; }

        public double H { get; }

        public double N { get; }

        public double U { get; }
    }
}
