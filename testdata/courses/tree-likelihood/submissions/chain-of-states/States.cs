namespace Chain;

/// <summary>A birth, with a mark for each node: # for a link, - for one that died, and . for a closed node.</summary>
public sealed record State(int Born, string Marks);

/// <summary>The paper's states, with the probability of each transition. State 0 is also the start.</summary>
public sealed class States
{
    private readonly Tree tree;
    private readonly double[] dies,
        birthAfterLink,
        birthAfterDeath;

    public States(Tree tree, double lambda, double mu)
    {
        this.tree = tree;
        var count = tree.Nodes.Length;
        (dies, birthAfterLink, birthAfterDeath) = (new double[count], new double[count], new double[count]);
        birthAfterLink[0] = lambda / mu;
        for (var node = 1; node < count; node++)
        {
            var t = tree.Nodes[node].Length;
            var w = Decayed((mu - lambda) * t) / (mu - lambda);
            var beta = w / (1 + lambda * w);
            dies[node] = Decayed(mu * t);
            birthAfterLink[node] = lambda * beta;
            birthAfterDeath[node] = t == 0 ? 0 : Math.Max(0, 1 - mu * beta / dies[node]);
        }

        All = [new(0, new string('#', count))];
        for (var index = 0; index < All.Count; index++)
            AddTransitions(All[index]);
    }

    public List<State> All { get; }

    public List<Dictionary<int, double>> Next { get; } = [];

    public List<double> End { get; } = [];

    /// <summary>1 − e^(−x).</summary>
    public static double Decayed(double x) => 2 * Math.Tanh(x / 2) / (1 + Math.Tanh(x / 2));

    private void AddTransitions(State state)
    {
        var next = new Dictionary<int, double>();
        var closed = 1.0;
        for (var node = state.Marks.Length - 1; node >= 0; node--)
        {
            if (state.Marks[node] == '.')
                continue;

            var birth = state.Marks[node] == '#' ? birthAfterLink[node] : birthAfterDeath[node];
            foreach (var (marks, chance) in Fates(node, state.Marks[..node] + '#'))
            {
                if (!All.Contains(new(node, marks)))
                    All.Add(new(node, marks));
                next[All.IndexOf(new(node, marks))] = closed * birth * chance;
            }

            closed *= 1 - birth;
        }

        Next.Add(next);
        End.Add(closed);
    }

    private IEnumerable<(string Marks, double Chance)> Fates(int born, string marks)
    {
        var node = marks.Length;
        if (node == tree.Nodes.Length)
            return [(marks, 1)];
        if (tree.Parents[node] < born || marks[tree.Parents[node]] != '#')
            return Fates(born, marks + '.');

        var living = Fates(born, marks + '#').Select(fate => (fate.Marks, fate.Chance * (1 - dies[node])));
        return living.Concat(Fates(born, marks + '-').Select(fate => (fate.Marks, fate.Chance * dies[node])));
    }
}
