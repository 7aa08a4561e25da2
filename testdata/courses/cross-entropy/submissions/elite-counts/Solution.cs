using System.Text;

public static class Solution
{
    public static (double, string, double[]) CrossEntropy(string a, string b, double diagonalCost, int anywhere, string paths, int seed)
    {
        var chain = new Chain(a, b, diagonalCost, anywhere == 1);
        if (paths != "none")
        {
            var given = paths.Split(' ').Select(chain.Read).OrderBy(path => path.Cost).ToList();
            chain.Update(given);
            return (given[0].Cost, given[0].Steps, chain.Probabilities());
        }

        var random = new Random(seed);
        var best = chain.Draw(random);
        var lowest = double.MaxValue;
        for (var idle = 0; idle < 10; idle++)
        {
            var sample = Enumerable.Range(0, 25 * (a.Length + b.Length)).Select(_ => chain.Draw(random)).OrderBy(path => path.Cost).ToList();
            if (sample[0].Cost < best.Cost)
                best = sample[0];

            var gamma = chain.Update(sample);
            if (gamma < lowest)
                (lowest, idle) = (gamma, -1);
        }

        return (best.Cost, best.Steps, []);
    }
}

record Path(int I, int J, string Steps, double Cost);

class Chain
{
    readonly string a, b;
    readonly double diagonalCost;
    readonly int n, m;
    readonly double[] right, down, start;

    public Chain(string a, string b, double diagonalCost, bool anywhere)
    {
        (this.a, this.b, this.diagonalCost, n, m) = (a, b, diagonalCost, a.Length, b.Length);
        right = [.. Enumerable.Repeat(1.0 / 3, n * m)];
        down = [.. right];
        start = anywhere ? [.. Enumerable.Repeat(1.0 / (n + m + 1), n + m + 1)] : [];
    }

    public double[] Probabilities() => [.. right.Zip(down).SelectMany(node => new[] { node.First, node.Second }), .. start];

    public Path Read(string steps) => Scored(n - steps.Count(step => step != '2'), m - steps.Count(step => step != '0'), steps);

    public Path Draw(Random random)
    {
        var place = 0;
        for (var u = random.NextDouble(); place < start.Length - 1 && u >= start[place]; place++)
            u -= start[place];

        var (i0, j0) = place <= n ? (place, 0) : (0, place - n);
        var (i, j) = (i0, j0);
        var steps = new StringBuilder();
        while (i < n || j < m)
        {
            var u = random.NextDouble();
            var step = j == m ? '0' : i == n ? '2' : u < right[i * m + j] ? '0' : u < right[i * m + j] + down[i * m + j] ? '2' : '1';
            steps.Append(step);
            if (step != '2') i++;
            if (step != '0') j++;
        }

        return Scored(i0, j0, steps.ToString());
    }

    // The sample is sorted by cost.
    public double Update(List<Path> sample)
    {
        var gamma = sample[sample.Count / 10 - 1].Cost;
        var elite = sample.FindAll(path => path.Cost <= gamma);
        var counts = Count(elite);
        for (var node = 0; node < n * m; node++)
        {
            var through = counts[node, 0] + counts[node, 1] + counts[node, 2];
            if (through == 0)
                continue;

            right[node] = 0.7 * right[node] + 0.3 * counts[node, 0] / through;
            down[node] = 0.7 * down[node] + 0.3 * counts[node, 2] / through;
        }

        for (var place = 0; place < start.Length; place++)
            start[place] = 0.7 * start[place] + 0.3 * elite.Count(path => Place(path) == place) / elite.Count;
        return gamma;
    }

    int Place(Path path) => path.J == 0 ? path.I : n + path.J;

    int[,] Count(List<Path> paths)
    {
        var counts = new int[n * m, 3];
        foreach (var path in paths)
        {
            var (i, j) = (path.I, path.J);
            foreach (var step in path.Steps)
            {
                if (i < n && j < m) counts[i * m + j, step - '0']++;
                if (step != '2') i++;
                if (step != '0') j++;
            }
        }

        return counts;
    }

    Path Scored(int i0, int j0, string steps)
    {
        var (i, j) = (i0, j0);
        var used = new bool[n + m + 1];
        double cost = i + j;
        foreach (var step in steps)
        {
            if (step != '1' || a[i] != b[j]) cost++;
            if (step == '1' && !used[m + i - j]) cost += diagonalCost;
            if (step == '1') used[m + i - j] = true;
            if (step != '2') i++;
            if (step != '0') j++;
        }

        return new Path(i0, j0, steps, cost);
    }
}
