namespace Chain;

/// <summary>F(K|x): the logarithm of the probability of the letters after K, from state x.</summary>
public sealed class Backward
{
    private readonly Tree tree;
    private readonly States states;
    private readonly string[] leaves;
    private readonly double[] pi;
    private readonly double redrawRate;

    private Backward(Tree tree, States states, string[] leaves, double[] pi, double redrawRate) =>
        (this.tree, this.states, this.leaves, this.pi, this.redrawRate) = (tree, states, leaves, pi, redrawRate);

    public static double TreeLikelihood(
        string tree,
        Dictionary<string, string> sequences,
        double lambda,
        double mu,
        double[] pi,
        double rate
    )
    {
        var parsed = new Tree(tree);
        string[] leaves = [.. parsed.Nodes.Skip(parsed.InnerCount).Select(node => sequences[node.Name!])];
        return new Backward(parsed, new(parsed, lambda, mu), leaves, pi, rate / (1 - pi.Sum(x => x * x))).Run();
    }

    private double Run()
    {
        var count = states.All.Count;
        var emitting = states.All.ConvertAll(state =>
            Enumerable.Range(0, leaves.Length).Where(leaf => Reaches(state, tree.InnerCount + leaf)).ToArray()
        );
        var next = TransitionsPastSilentStates(emitting);

        var strides = new int[leaves.Length + 1];
        strides[0] = 1;
        for (var leaf = 0; leaf < leaves.Length; leaf++)
            strides[leaf + 1] = strides[leaf] * (leaves[leaf].Length + 1);

        var table = new double[strides[^1]][];
        for (var cell = table.Length - 1; cell >= 0; cell--)
        {
            int[] done = [.. leaves.Select((letters, leaf) => cell / strides[leaf] % (letters.Length + 1))];
            var onward = new double[count + 1];
            onward[count] = cell == table.Length - 1 ? 0 : double.NegativeInfinity;
            for (var y = 0; y < count; y++)
            {
                var fits = emitting[y].Length > 0 && emitting[y].All(leaf => done[leaf] < leaves[leaf].Length);
                onward[y] = fits
                    ? Math.Log(Mean(Below(states.All[y], states.All[y].Born, done)))
                        + table[cell + emitting[y].Sum(leaf => strides[leaf])][y]
                    : double.NegativeInfinity;
            }

            table[cell] = Array.ConvertAll(next, row => LogSum(row, onward));
        }

        return table[0][0];
    }

    // As logarithms, with the end in the last place. Each silent state is taken out in turn, with its loop.
    private double[][] TransitionsPastSilentStates(List<int[]> emitting)
    {
        var count = emitting.Count;
        var next = new double[count][];
        for (var x = 0; x < count; x++)
            next[x] = [.. Enumerable.Range(0, count).Select(y => states.Next[x].GetValueOrDefault(y)), states.End[x]];

        foreach (var silent in Enumerable.Range(0, count).Where(state => emitting[state].Length == 0))
        {
            var leaving = Array.ConvertAll(next[silent], chance => chance / (1 - next[silent][silent]));
            foreach (var row in next)
            {
                var entering = row[silent];
                for (var y = 0; y <= count; y++)
                    row[y] = y == silent ? 0 : row[y] + entering * leaving[y];
            }
        }

        return Array.ConvertAll(next, row => Array.ConvertAll(row, Math.Log));
    }

    private static bool Reaches(State state, int node) => node >= state.Born && state.Marks[node] == '#';

    private double[] Below(State state, int node, int[] done)
    {
        var leaf = node - tree.InnerCount;
        if (leaf >= 0)
            return [.. "ACGT".Select(letter => letter == leaves[leaf][done[leaf]] ? 1.0 : 0)];

        double[] product = [1, 1, 1, 1];
        for (var child = node + 1; child < tree.Nodes.Length; child++)
        {
            if (tree.Parents[child] != node || !Reaches(state, child))
                continue;

            var below = Below(state, child, done);
            var redrawn = States.Decayed(redrawRate * tree.Nodes[child].Length);
            for (var x = 0; x < 4; x++)
                product[x] *= (1 - redrawn) * below[x] + redrawn * Mean(below);
        }

        return product;
    }

    private double Mean(double[] byLetter) =>
        pi[0] * byLetter[0] + pi[1] * byLetter[1] + pi[2] * byLetter[2] + pi[3] * byLetter[3];

    private static double LogSum(double[] first, double[] second)
    {
        var largest = double.NegativeInfinity;
        for (var index = 0; index < first.Length; index++)
            largest = Math.Max(largest, first[index] + second[index]);
        if (double.IsNegativeInfinity(largest))
            return largest;

        var sum = 0.0;
        for (var index = 0; index < first.Length; index++)
            sum += Math.Exp(first[index] + second[index] - largest);
        return largest + Math.Log(sum);
    }
}
