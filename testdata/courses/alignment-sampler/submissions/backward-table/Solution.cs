namespace Sampler;

/// <summary>Fills a backward table in every call, and walks through it from the start.</summary>
public sealed class Solution
{
    private readonly Node[] nodes;
    private readonly Chain chain;
    private readonly Node[] leaves;
    private readonly string[] letters;
    private readonly double[] pi;
    private readonly double redraws;

    // A cell is a number with a digit for each leaf: how many of its letters are done.
    private readonly int[] strides;
    private readonly int[][] emitters;

    // By cell and state: the weight of entering that state there, and of all that follows.
    private readonly double[][] entering;

    private Solution(
        string tree,
        Dictionary<string, string> sequences,
        double lambda,
        double mu,
        double[] pi,
        double rate
    )
    {
        this.pi = pi;
        redraws = rate / (1 - pi.Sum(p => p * p));
        nodes = Node.AllIn(tree);
        chain = new(nodes, lambda, mu);
        leaves = Array.FindAll(nodes, node => node.Children.Count == 0);
        letters = Array.ConvertAll(leaves, leaf => sequences[leaf.Name]);
        strides = [1, .. letters.Select(_ => 0)];
        foreach (var (leaf, sequence) in letters.Index())
            strides[leaf + 1] = strides[leaf] * (sequence.Length + 1);

        emitters = [.. chain.States.Select(Emitters)];
        entering = new double[strides[^1]][];
        for (var cell = LastCell; cell >= 0; cell--)
            Fill(cell);
    }

    private int LastCell => strides[^1] - 1;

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
        var solution = new Solution(tree, sequences, lambda, mu, pi, rate);
        return solution.Walk(new Random(seed));
    }

    private Dictionary<string, string> Walk(Random random)
    {
        var rows = leaves.ToDictionary(leaf => leaf.Name, _ => "");
        var (cell, state) = (0, 0);
        while (Draw(cell, state, random) is { } next)
        {
            state = next;
            if (emitters[state].Length == 0)
                continue;

            foreach (var (index, leaf) in leaves.Index())
                rows[leaf.Name] += emitters[state].Contains(index) ? letters[index][Done(cell, index)] : '-';
            cell = After(cell, state);
        }

        return rows;
    }

    // Null is the end.
    private int? Draw(int cell, int state, Random random)
    {
        var steps = chain.Next[state];
        var weights = steps.ConvertAll(step => step.Chance * entering[cell][step.To]);
        weights.Add(cell == LastCell ? chain.End[state] : 0);

        var rest = random.NextDouble() * weights.Sum();
        var chosen = weights.FindIndex(weight => (rest -= weight) < 0);
        if (chosen < 0)
            chosen = weights.FindLastIndex(weight => weight > 0);
        return chosen < steps.Count ? steps[chosen].To : null;
    }

    private void Fill(int cell)
    {
        var values = entering[cell] = new double[emitters.Length];
        var silent = new List<int>();
        for (var state = 0; state < values.Length; state++)
        {
            if (emitters[state].Length == 0)
                silent.Add(state);
            else if (emitters[state].All(leaf => Done(cell, leaf) < letters[leaf].Length))
                values[state] = Column(cell, chain.States[state]) * Onward(After(cell, state), state);
        }

        // Silent states lead to one another, so they are repeated until they settle.
        for (var isSettled = false; !isSettled; )
        {
            isSettled = true;
            foreach (var state in silent)
            {
                var value = Onward(cell, state);
                isSettled &= value - values[state] <= 1e-9 * value;
                values[state] = value;
            }
        }
    }

    private double Onward(int cell, int state)
    {
        var sum = cell == LastCell ? chain.End[state] : 0;
        foreach (var (to, chance) in chain.Next[state])
            sum += chance * entering[cell][to];
        return sum;
    }

    private double Column(int cell, State state) => Average(Pruned(nodes[state.Born], cell, state));

    private double[] Pruned(Node node, int cell, State state)
    {
        var weights = new double[4];
        if (Array.IndexOf(leaves, node) is >= 0 and var leaf)
        {
            weights["ACGT".IndexOf(letters[leaf][Done(cell, leaf)])] = 1;
            return weights;
        }

        Array.Fill(weights, 1);
        foreach (var child in node.Children.Where(child => HasNewLink(state, child)))
        {
            var below = Pruned(child, cell, state);
            var kept = Math.Exp(-redraws * child.Length);
            var redrawn = (1 - kept) * Average(below);
            for (var letter = 0; letter < 4; letter++)
                weights[letter] *= kept * below[letter] + redrawn;
        }

        return weights;
    }

    private double Average(double[] weights) =>
        pi[0] * weights[0] + pi[1] * weights[1] + pi[2] * weights[2] + pi[3] * weights[3];

    private bool HasNewLink(State state, Node node) =>
        Array.IndexOf(nodes, node) is var number && number >= state.Born && (state.Linked >> number & 1) == 1;

    private int[] Emitters(State state) =>
        [.. Enumerable.Range(0, leaves.Length).Where(leaf => HasNewLink(state, leaves[leaf]))];

    private int Done(int cell, int leaf) => cell % strides[leaf + 1] / strides[leaf];

    private int After(int cell, int state) => cell + emitters[state].Sum(leaf => strides[leaf]);
}
