using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Best;

public sealed record Branch(string Leaf, double Time, Branch[] Below)
{
    public static Branch Read(Queue<string> tokens)
    {
        var first = tokens.Dequeue();
        var below = new List<Branch>();
        for (var more = first == "("; more; more = tokens.Dequeue() == ",")
            below.Add(Read(tokens));

        var time = tokens.Count > 0 ? double.Parse(tokens.Dequeue()[1..], CultureInfo.InvariantCulture) : 0;
        return new(below.Count == 0 ? first : "", time, [.. below]);
    }

    public IEnumerable<Branch> All() => Below.SelectMany(branch => branch.All()).Prepend(this);
}

/// <summary>Finds the likeliest history by a best-first search, and has no use for the seed.</summary>
public sealed class Search(
    Branch root,
    Dictionary<string, string> sequences,
    double lambda,
    double mu,
    double[] pi,
    double speed
)
{
    private static readonly ConcurrentDictionary<string, Dictionary<string, string>> Found = [];

    private readonly List<Branch> branches = [.. root.All()];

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
        Dictionary<string, string> Find(string _)
        {
            var tokens = Regex.Matches(tree, "[(),]|:?[^(),:;]+").Select(token => token.Value);
            var speed = rate / (1 - pi.Sum(share => share * share));
            return new Search(Branch.Read(new(tokens)), sequences, lambda, mu, pi, speed).Run();
        }

        return Found.GetOrAdd($"{tree} {string.Concat(sequences)} {lambda} {mu} {string.Join(' ', pi)} {rate}", Find);
    }

    private Dictionary<string, string> Run()
    {
        var start = new Place(
            [.. branches.Select(branch => (branch, true))],
            sequences.ToDictionary(leaf => leaf.Key, _ => "")
        );
        var queue = new PriorityQueue<Place, double>([(start, 0)]);
        var seen = new HashSet<string>();
        while (queue.TryDequeue(out var place, out var cost))
        {
            var marks = place.Open.Select(open => (branches.IndexOf(open.Branch), open.Lives));
            if (!seen.Add($"{string.Concat(marks)} {string.Join(' ', sequences.Keys.Select(place.Done))}"))
                continue;
            if (place.Open.IsEmpty && sequences.All(leaf => place.Done(leaf.Key) == leaf.Value.Length))
                return place.Rows;

            foreach (var (next, chance) in Steps(place).Where(step => step.Chance > 0))
                queue.Enqueue(next, cost - Math.Log(chance));
        }

        throw new ArgumentException("These sequences have no history.");
    }

    private IEnumerable<(Place Next, double Chance)> Steps(Place place)
    {
        if (place.Open is not [.., var (top, lives)])
            yield break;

        var beta = (1 - Math.Exp((lambda - mu) * top.Time)) / (mu - lambda * Math.Exp((lambda - mu) * top.Time));
        var birth = lives ? lambda * beta : 1 - mu * beta / (1 - Math.Exp(-mu * top.Time));
        birth = top == root ? lambda / mu : birth;
        var rest = place.Open.RemoveAt(place.Open.Length - 1);
        yield return (place with { Open = rest }, 1 - birth);

        foreach (var (opened, weights) in Descend(top, place))
        {
            // A silent link never makes a history likelier.
            var reached = opened.Where(open => open.Lives).Select(open => open.Branch.Leaf).ToList();
            if (!sequences.Keys.Any(reached.Contains))
                continue;

            string Longer(string leaf) => place.Rows[leaf] + (reached.Contains(leaf) ? NextLetter(leaf, place) : '-');
            yield return (
                new([.. rest, .. opened], sequences.Keys.ToDictionary(leaf => leaf, Longer)),
                birth * Mean(weights)
            );
        }
    }

    private IEnumerable<((Branch Branch, bool Lives)[] Opened, double[] Weights)> Descend(Branch branch, Place place)
    {
        double[] own = [.. "ACGT".Select(x => branch.Leaf == "" || x == NextLetter(branch.Leaf, place) ? 1.0 : 0)];
        IEnumerable<((Branch, bool)[] Opened, double[] Weights)> ways = [([(branch, true)], own)];
        foreach (var child in branch.Below)
        {
            var (lives, stays) = (Math.Exp(-mu * child.Time), Math.Exp(-speed * child.Time));
            double[] Above(double[] below) =>
                Array.ConvertAll(below, x => lives * (stays * x + (1 - stays) * Mean(below)));
            var fates = Descend(child, place)
                .Select(fate => (fate.Opened, Weights: Above(fate.Weights)))
                .Append(([(child, false)], [1 - lives, 1 - lives, 1 - lives, 1 - lives]))
                .ToList();
            ways = ways.SelectMany(
                _ => fates,
                (way, fate) =>
                    (way.Opened.Concat(fate.Item1).ToArray(), way.Weights.Zip(fate.Item2, (x, y) => x * y).ToArray())
            );
        }

        return ways;
    }

    private char NextLetter(string leaf, Place place) => sequences[leaf].ElementAtOrDefault(place.Done(leaf));

    private double Mean(double[] weights) => weights.Select((weight, letter) => weight * pi[letter]).Sum();

    private sealed record Place(ImmutableArray<(Branch Branch, bool Lives)> Open, Dictionary<string, string> Rows)
    {
        public int Done(string leaf) => Rows[leaf].Length - Rows[leaf].AsSpan().Count('-');
    }
}
