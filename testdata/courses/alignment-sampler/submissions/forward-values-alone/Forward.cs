using System.Globalization;

namespace Traceback;

/// <summary>The forward table is right. The way back picks each state by its value, and forgets the transition.</summary>
public sealed class Forward
{
    private static string? lastInput;
    private static Forward? lastTable;

    // The nodes are in preorder, so each subtree is a run of them.
    private readonly List<(string Name, double Time, int Parent)> nodes = [];
    private readonly List<(int Born, string Marks)> states = [];
    private readonly Dictionary<(int From, int To), double> transitions = [];
    private readonly Dictionary<string, double[]> table = [];
    private readonly string[] texts;
    private readonly double[] pi;
    private readonly double speed;

    private Forward(
        string tree,
        Dictionary<string, string> sequences,
        double lambda,
        double mu,
        double[] pi,
        double rate
    )
    {
        (this.pi, speed) = (pi, rate / (1 - pi.Sum(p => p * p)));
        Read(tree.TrimEnd(';') + ":0", parent: -1);
        texts = [.. nodes.Select(node => sequences.GetValueOrDefault(node.Name, ""))];
        states.Add((0, new string('#', nodes.Count)));
        for (var from = 0; from < states.Count; from++)
            Leave(from, lambda, mu);
    }

    public static Dictionary<string, string> SampleAlignment(
        string tree,
        Dictionary<string, string> sequences,
        double lambda,
        double mu,
        double[] pi,
        double rate,
        int seed
    )
    {
        var input = string.Join('|', [tree, .. sequences, lambda, mu, .. pi, rate]);
        if (input != lastInput)
            (lastInput, lastTable) = (input, new(tree, sequences, lambda, mu, pi, rate));
        return lastTable!.TraceBack(new Random(seed));
    }

    private Dictionary<string, string> TraceBack(Random random)
    {
        var rows = Array.ConvertAll(texts, _ => "");
        for (var cell = Array.ConvertAll(texts, text => text.Length); cell.Sum() > 0; )
        {
            var weights = Values(cell);
            var (state, point) = (0, random.NextDouble() * weights.Sum());
            while (state < weights.Length - 1 && (point -= weights[state]) >= 0)
                state++;

            var before = Before(cell, state);
            for (var node = 0; node < rows.Length && before.Sum() < cell.Sum(); node++)
                rows[node] = (before[node] < cell[node] ? texts[node][before[node]] : '-') + rows[node];
            cell = before;
        }

        return nodes
            .Zip(rows)
            .Where(row => row.First.Name != "")
            .ToDictionary(row => row.First.Name, row => row.Second);
    }

    private double[] Values(int[] cell)
    {
        var key = string.Join(',', cell);
        if (table.TryGetValue(key, out var values))
            return values;

        values = table[key] = new double[states.Count];
        values[0] = cell.Sum() == 0 ? 1 : 0;
        var loud = Enumerable.Range(0, states.Count).ToLookup(state => Before(cell, state).Sum() < cell.Sum());
        double Arriving(double[] earlier, int to) =>
            earlier.Select((x, from) => x * transitions.GetValueOrDefault((from, to))).Sum();
        foreach (var state in loud[true].Where(state => Before(cell, state).Min() >= 0))
        {
            var (born, marks) = states[state];
            var letters = Enumerable.Range(0, 4).Sum(x => pi[x] * Subtree(born, x, marks, cell));
            values[state] = letters * Arriving(Values(Before(cell, state)), state);
        }

        for (var round = 0; round < 30; round++)
        {
            foreach (var silent in loud[false])
                values[silent] = Arriving(values, silent);
        }

        return values;
    }

    private int[] Before(int[] cell, int state)
    {
        var (born, marks) = states[state];
        return
        [
            .. cell.Select(
                (done, node) => node >= born && marks[node] == '#' && nodes[node].Name != "" ? done - 1 : done
            ),
        ];
    }

    private double Subtree(int node, int x, string marks, int[] cell)
    {
        var product = nodes[node].Name == "" || texts[node][cell[node] - 1] == "ACGT"[x] ? 1.0 : 0;
        for (var child = node + 1; child < nodes.Count; child++)
        {
            var u = Math.Exp(-speed * nodes[child].Time);
            if (nodes[child].Parent == node && marks[child] == '#')
                product *= Enumerable
                    .Range(0, 4)
                    .Sum(y => ((x == y ? u : 0) + (1 - u) * pi[y]) * Subtree(child, y, marks, cell));
        }

        return product;
    }

    private void Leave(int from, double lambda, double mu)
    {
        var unborn = 1.0;
        void Spread(int born, string marks, double chance)
        {
            if (marks.Length == nodes.Count)
            {
                if (!states.Contains((born, marks)))
                    states.Add((born, marks));
                transitions[(from, states.IndexOf((born, marks)))] = chance;
                return;
            }

            var (_, time, parent) = nodes[marks.Length];
            var isReached = parent >= born && marks[parent] == '#';
            Spread(born, marks + (isReached ? '#' : ' '), isReached ? chance * Math.Exp(-mu * time) : chance);
            if (isReached)
                Spread(born, marks + '-', chance * (1 - Math.Exp(-mu * time)));
        }

        foreach (var (node, mark) in states[from].Marks.Index().Reverse().Where(open => open.Item != ' '))
        {
            var time = nodes[node].Time;
            var grown = Math.Exp((mu - lambda) * time);
            var beta = (grown - 1) / (mu * grown - lambda);
            var afterDeath = time == 0 ? 0 : Math.Max(0, 1 - mu * beta / (1 - Math.Exp(-mu * time)));
            var birth =
                node == 0 ? lambda / mu
                : mark == '#' ? lambda * beta
                : afterDeath;
            Spread(node, states[from].Marks[..node] + '#', unborn * birth);
            unborn *= 1 - birth;
        }
    }

    private void Read(string text, int parent)
    {
        var colon = text.LastIndexOf(':');
        var time = double.Parse(text[(colon + 1)..], CultureInfo.InvariantCulture);
        nodes.Add((text[0] == '(' ? "" : text[..colon], time, parent));
        var (own, start, depth) = (nodes.Count - 1, 1, 0);
        for (var place = 1; place < colon && text[0] == '('; place++)
        {
            if (depth == 0 && text[place] is ',' or ')')
            {
                Read(text[start..place], own);
                start = place + 1;
            }

            depth += text[place] == '(' ? 1 : 0;
            depth -= text[place] == ')' ? 1 : 0;
        }
    }
}
