using System.Globalization;

namespace OneState;

/// <summary>A node with the branch above it.</summary>
public sealed class Branch
{
    public string Name = "";
    public List<Branch> Children = [];
    public double B,
        E,
        H,
        N,
        Changed;

    public IEnumerable<Branch> All => Children.SelectMany(child => child.All).Prepend(this);

    public static Branch Read(string newick, ref int at, double lambda, double mu, double redrawRate)
    {
        var node = new Branch();
        if (newick[at] == '(')
        {
            while (newick[at++] != ')')
                node.Children.Add(Read(newick, ref at, lambda, mu, redrawRate));
        }

        var start = at;
        while (newick[at] is not (',' or ')' or ';'))
            at++;
        var label = newick[start..at].Split(':');
        node.Name = label[0];

        var t = label.Length > 1 ? double.Parse(label[1], CultureInfo.InvariantCulture) : 0;
        var w = OneMinusExp((mu - lambda) * t) / (mu - lambda);
        var beta = w / (1 + lambda * w);
        node.B = lambda * beta;
        node.E = mu * beta;
        node.H = Math.Exp(-mu * t) * (1 - node.B);
        node.N = (OneMinusExp(mu * t) - node.E) * (1 - node.B);
        node.Changed = OneMinusExp(redrawRate * t);
        return node;
    }

    // 1 − e^(−x), which keeps its digits for a tiny x.
    private static double OneMinusExp(double x) => x < 1e-4 ? x * (1 - x / 2 * (1 - x / 3)) : 1 - Math.Exp(-x);
}
