using Tkf91.Reference.Mcmc;
using Tkf91.Reference.Mcmc.Histories;
using Tkf91.Reference.Mcmc.Moves;
using Tkf91.Reference.Simulation;

namespace Tkf91.Reference.Tests.Mcmc;

/// <summary>The samplers by name, and wrong ones that a test must tell from them.</summary>
internal static class Blends
{
    public static TheoryData<string> Right => ["edge", "node", "window", "mixed", "narrow"];

    public static TheoryData<string> Wrong =>
        ["no Hastings ratio", "every window accepted", "edge without silent links", "node without silent links"];

    public static Blend Named(string name) =>
        name switch
        {
            // Every move, with borders all over the short sequences of a test.
            "narrow" => new()
            {
                Edge = new(1, 1.5),
                Ancestor = new(1, 1.5),
                Neighbour = new(1, 1.5),
                Node = new(1, 1.5),
                Window = new(1, 3),
            },
            "no Hastings ratio" => Blend.Of(Sampler.Window) with { WindowRule = PlainMetropolis(new SeededRandom(1)) },
            "every window accepted" => Blend.Of(Sampler.Window) with { WindowRule = (_, in _, _, _) => true },
            "edge without silent links" => Blend.Of(Sampler.Edge) with { HasSilentLinks = false },
            "node without silent links" => Blend.Of(Sampler.Node) with { HasSilentLinks = false },
            _ => Blend.Of(Enum.Parse<Sampler>(name, ignoreCase: true)),
        };

    private static Acceptance PlainMetropolis(Random random) =>
        (tree, in window, old, proposed) =>
            random.NextDouble() < Math.Exp(LogProbability(tree, window, proposed) - LogProbability(tree, window, old));

    private static double LogProbability(SamplingTree tree, in Window window, Piece[] pieces)
    {
        var odds = new Dictionary<int, Odds[]> { [tree[window.Nodes[0]].Parent] = window.Above.ToArray() };
        foreach (var node in window.Nodes)
            odds[node] = [.. pieces[node].Below.Select(_ => Odds.Even)];

        var sum = 0.0;
        foreach (var node in window.Nodes)
        {
            var (branch, path) = (tree[node].Branch, pieces[node].Path.ToArray());
            sum += branch.LogWeight(path);
            sum += branch.Pass(path, pieces[node].Below.ToArray(), odds[tree[node].Parent], Links.Parent, tree.Pi);
        }

        return sum;
    }
}
