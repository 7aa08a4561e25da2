using System.Globalization;
using Bogus;
using CsCheck;
using Tkf91.Reference.Simulation;
using Tkf91.Reference.Tests.Likelihoods;
using Tkf91.Reference.Trees;

namespace Tkf91.Reference.Tests.Trees;

/// <summary>A tree, its sequences and a model, with the ways to change them that the tests need.</summary>
internal sealed record TreeCase(
    string Tree,
    Dictionary<string, string> Sequences,
    double Lambda = 0.09,
    double Mu = 0.1,
    double Rate = 1
)
{
    /// <summary>Table 2 of Hein, Jensen and Pedersen (2003).</summary>
    public static readonly TreeCase Table2 = new(
        "(s1:1,s2:1,(s3:1,s4:1):1);",
        new()
        {
            ["s1"] = "TTATATGACTTGCCGG",
            ["s2"] = "CTTCGGACGTGGCTC",
            ["s3"] = "CCAAACGGACGTTACGC",
            ["s4"] = "AAAACAGGACTTATAC",
        },
        0.05,
        0.052,
        0.3
    )
    {
        Pi = Fixtures.UniformPi,
    };

    public double[] Pi { get; init; } = Fixtures.ContestPi;

    public TreeModel Model => new(Phylogeny.Parse(Tree), Lambda, Mu, Pi, Rate);

    public double LogLikelihood(TreeOptions options = default) => Model.LogLikelihood(Sequences, options);

    /// <summary>The leaves are a, b, c and so on.</summary>
    public static TreeCase Of(string tree, params string[] sequences) =>
        new(tree, sequences.Index().ToDictionary(item => Name(item.Index), item => item.Item));

    public static string Name(int leaf) => ((char)('a' + leaf)).ToString();

    /// <summary>One to five leaves on a tree of any shape, with branches from 0 to huge and few letters.</summary>
    public static TreeCase Random(int seed, int fewestLeaves = 1, int mostLeaves = 5)
    {
        var random = new Randomizer(seed);
        var leaves = random.Int(fewestLeaves, mostLeaves);
        string Length() =>
            random
                .ArrayElement([0, 1e-9, 300, random.Double(0, 3), random.Double(), random.Double(), random.Double()])
                .ToString("R", CultureInfo.InvariantCulture);

        var groups = Enumerable.Range(0, leaves).Select(Name).ToList();
        do
        {
            groups = [.. random.Shuffle(groups)];
            var joined = Math.Min(groups.Count, random.ArrayElement([1, 2, 2, 2, 3, 4]));
            groups =
            [
                $"({string.Join(',', groups.Take(joined).Select(group => $"{group}:{Length()}"))})",
                .. groups.Skip(joined),
            ];
        } while (groups.Count > 1);

        var mu = random.ArrayElement([0.01, 0.3, 4]);
        var sequences = Enumerable.Range(0, leaves).Select(_ => random.Letters(random.Int(0, 14 / leaves + 1)));
        return Of(groups[0] + ";", [.. sequences]) with
        {
            Lambda = mu * random.ArrayElement([0.01, 0.5, 0.95, 0.99999]),
            Mu = mu,
            Rate = random.ArrayElement([0, 0.2, 1, 1, 5]),
            Pi = random.ArrayElement([
                Fixtures.ContestPi,
                [0.97, 0.01, 0.015, 0.005],
                [0.3333333, 0.3333333, 0.2, 0.1333333],
            ]),
        };
    }

    /// <summary>Checks a property on cases that are the same in every run. A failure shows its case.</summary>
    public static void ForMany(int count, Action<TreeCase> property, int fewestLeaves = 1, int mostLeaves = 5)
    {
        var cases = Gen.Int.Select(seed => Random(seed, fewestLeaves, mostLeaves));
        for (var seed = 0u; seed < count; seed++)
            cases.Sample(property, seed: new PCG(1, seed).ToString(), iter: 1, threads: 1);
    }

    /// <summary>With sequences that evolved on the tree.</summary>
    public TreeCase Simulated(int? rootLength, int seed) =>
        this with
        {
            Sequences = new(Model.Simulate(new SeededRandom(seed), rootLength).Sequences),
        };

    /// <summary>The same tree with its root on the branch above a node, at a share of the way up.</summary>
    public TreeCase RootedAbove(int node, double share)
    {
        var nodes = Model.Tree.Nodes;
        string Branch(string group, double length) =>
            group is null ? null : $"{group}:{length.ToString("R", CultureInfo.InvariantCulture)}";
        string Group(IEnumerable<string> branches) =>
            branches.OfType<string>().ToArray() is { Length: > 0 } kept ? $"({string.Join(',', kept)})" : null;
        IEnumerable<string> Children(int parent, int except) =>
            Enumerable
                .Range(0, nodes.Count)
                .Where(child => nodes[child].Parent == parent && child != except)
                .Select(child => Branch(Below(child), nodes[child].Length));
        string Below(int top) => nodes[top].Name ?? Group(Children(top, except: -1));
        string Above(int child)
        {
            var parent = nodes[child].Parent;
            var further = parent == 0 ? null : Branch(Above(parent), nodes[parent].Length);
            return Group([.. Children(parent, except: child), further]);
        }

        var length = nodes[node].Length;
        return this with
        {
            Tree = Group([Branch(Below(node), share * length), Branch(Above(node), (1 - share) * length)]) + ";",
        };
    }

    public TreeCase WithNodes(Func<TreeNode, TreeNode> change) =>
        this with
        {
            Tree = new Phylogeny([.. Model.Tree.Nodes.Select(change)]).ToString(),
        };

    public double LogEquilibrium(string sequence) =>
        Math.Log((Mu - Lambda) / Mu)
        + sequence.Sum(letter => Math.Log(Lambda / Mu * Pi["ACGT".IndexOf(letter)] / Pi.Sum()));

    public void AssertEveryMethodGives(double expected)
    {
        foreach (var method in Enum.GetValues<TreeMethod>())
            Sums.AssertClose(expected, LogLikelihood(new() { Method = method }), $"{method} on {this}");
    }

    public override string ToString() =>
        $"{Tree} {string.Join(' ', Sequences.Select(pair => $"{pair.Key}={pair.Value}"))} λ={Lambda} μ={Mu} rate={Rate} π={string.Join(',', Pi)}";
}
