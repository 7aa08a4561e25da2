namespace Sampler;

/// <summary>A birth, with a bit for each node that is open afterwards, and for each of those that has a link.</summary>
public readonly record struct State(int Born, int Open, int Linked);

/// <summary>The states of Hein, Jensen and Pedersen, and their transitions. The chain starts in state 0.</summary>
public sealed class Chain
{
    private readonly Node[] nodes;
    private readonly double lambda;
    private readonly double mu;

    public Chain(Node[] nodes, double lambda, double mu)
    {
        (this.nodes, this.lambda, this.mu) = (nodes, lambda, mu);
        var everywhere = (1 << nodes.Length) - 1;
        States = [new(0, everywhere, everywhere)];
        var numbers = new Dictionary<State, int> { [States[0]] = 0 };
        var descents = nodes.Select((_, node) => Descents(node)).ToArray();
        for (var from = 0; from < States.Count; from++)
        {
            var (_, open, linked) = States[from];
            var allClosed = 1.0;
            Next.Add([]);
            for (var node = nodes.Length - 1; node >= 0; node--)
            {
                if ((open >> node & 1) == 0)
                    continue;

                var birth = Birth(node, hasLink: (linked >> node & 1) == 1);
                var lower = (1 << node) - 1;
                foreach (var (reached, alive, chance) in descents[node])
                {
                    var to = new State(node, open & lower | reached, linked & lower | alive);
                    if (numbers.TryAdd(to, States.Count))
                        States.Add(to);
                    Next[from].Add((numbers[to], allClosed * birth * chance));
                }

                allClosed *= 1 - birth;
            }

            End.Add(allClosed);
        }
    }

    public List<State> States { get; }

    public List<List<(int To, double Chance)>> Next { get; } = [];

    public List<double> End { get; } = [];

    private double Birth(int node, bool hasLink)
    {
        var t = nodes[node].Length;
        if (node == 0 || t == 0)
            return node == 0 ? lambda / mu : 0;

        var shrinking = Math.Exp((lambda - mu) * t);
        var beta = (1 - shrinking) / (mu - lambda * shrinking);
        return hasLink ? lambda * beta : Math.Max(0, 1 - mu * beta / (1 - Math.Exp(-mu * t)));
    }

    private List<(int Reached, int Alive, double Chance)> Descents(int node)
    {
        List<(int Reached, int Alive, double Chance)> ways = [(1 << node, 1 << node, 1)];
        foreach (var child in nodes[node].Children)
        {
            var number = Array.IndexOf(nodes, child);
            var survives = Math.Exp(-mu * child.Length);
            var fates = Descents(number).ConvertAll(fate => fate with { Chance = fate.Chance * survives });
            fates.Add((1 << number, 0, 1 - survives));
            ways =
            [
                .. from way in ways
                from fate in fates
                select (way.Reached | fate.Reached, way.Alive | fate.Alive, way.Chance * fate.Chance),
            ];
        }

        return ways;
    }
}
