namespace OneState;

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
        var at = 0;
        var root = Branch.Read(tree, ref at, lambda, mu, rate / (1 - pi.Sum(x => x * x)));
        var gamma = lambda / mu;
        var weights = Parts(root, pi).Select(part => part.D - gamma * Mean(part.G, pi)).ToArray();
        var gaps = weights[0];
        var start = (1 - gamma) * root.All.Aggregate(1.0, (product, branch) => product * (1 - branch.B)) / gaps;
        var steps = Array.ConvertAll(weights, weight => -weight / gaps);

        var letters = root.All.Where(node => node.Children.Count == 0).Select(leaf => sequences[leaf.Name]).ToArray();
        return new Table(letters, steps).LogTotal(start);
    }

    // One part for each column of the leaves below a node. The first leaf's symbol changes slowest, and a gap is first.
    private static List<(double D, double[] G)> Parts(Branch node, double[] pi)
    {
        if (node.Children.Count == 0)
            return [(1, [0, 0, 0, 0]), (0, [1, 0, 0, 0]), (0, [0, 1, 0, 0]), (0, [0, 0, 1, 0]), (0, [0, 0, 0, 1])];

        List<(double D, double[] G)> parts = [(1, [1, 1, 1, 1])];
        foreach (var child in node.Children)
        {
            var below = Parts(child, pi).ConvertAll(part => Above(child, part.D, part.G, pi));
            parts = [.. parts.SelectMany(_ => below, (x, y) => (x.D * y.D, Times(x.G, y.G)))];
        }

        return parts;
    }

    private static (double D, double[] G) Above(Branch branch, double d, double[] g, double[] pi)
    {
        var f = Mean(g, pi);
        var a = d - branch.B * f;
        double Survives(double same) => branch.H * ((1 - branch.Changed) * same + branch.Changed * f);
        return (a, Array.ConvertAll(g, same => branch.E * a + branch.N * f + Survives(same)));
    }

    private static double[] Times(double[] x, double[] y) => [x[0] * y[0], x[1] * y[1], x[2] * y[2], x[3] * y[3]];

    private static double Mean(double[] g, double[] pi) => pi[0] * g[0] + pi[1] * g[1] + pi[2] * g[2] + pi[3] * g[3];
}
