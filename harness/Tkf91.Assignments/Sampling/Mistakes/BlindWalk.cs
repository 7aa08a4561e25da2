using Tkf91.Reference.Model;
using Tkf91.Reference.Trees;

namespace Tkf91.Assignments.Sampling.Mistakes;

/// <summary>
/// The walk back through the forward table of a pair that picks each state by its value alone, without the transition
/// to the state after it. The first leaf lies at the root.
/// </summary>
/// <param name="Ancestor">The leaf that the entry takes for the ancestor of the other.</param>
/// <param name="WeighsTheEnd">Whether the last state is still picked with its transition to the end.</param>
internal sealed record BlindWalk(int Ancestor, bool WeighsTheEnd)
{
    private const int Match = 0b11;

    public static BlindWalk[] All { get; } = [new(0, true), new(0, false), new(1, true), new(1, false)];

    // A state is its column: a bit for each leaf with a letter.
    private int Death => 1 << Ancestor;

    public Posterior On(Family family)
    {
        var edge = family.Tree.Edge(family.Tree.NodeCount - 1);
        var survives = (edge.Survival / edge.NoBirth).ToDouble();
        double Birth(int after) =>
            after == Death ? 1 - edge.Extinction.ToDouble() / (1 - survives) : edge.Birth.ToDouble();

        // The frequencies are equal, so π is the same factor for each letter of every path, and is left out.
        double Step(int from, int to, int i, int j)
        {
            var nextLink = (1 - Birth(from)) * edge.Gamma.ToDouble();
            if (to != Match)
                return to == Death ? nextLink * (1 - survives) : Birth(from);

            var (x, y) = (Dna.Code(family.Sequences[0][i - 1]), Dna.Code(family.Sequences[1][j - 1]));
            return nextLink * survives * (edge.Substitution(x, y) / edge.Pi[y]).ToDouble();
        }

        double Forward(int state, int i, int j)
        {
            var (before, above) = (i - (state & 1), j - (state >> 1));
            return before + above == 0
                ? Step(Match, state, i, j)
                : States(before, above).Sum(from => Forward(from, before, above) * Step(from, state, i, j));
        }

        var alignments = new Dictionary<Homology, double>();
        void Walk(int i, int j, int[] columns, double chance)
        {
            if (i + j == 0)
                alignments[new(columns)] = alignments.GetValueOrDefault(new(columns)) + chance;

            double Weight(int state) => Forward(state, i, j) * (WeighsTheEnd && columns is [] ? 1 - Birth(state) : 1);
            var total = States(i, j).Sum(Weight);
            foreach (var state in States(i, j))
                Walk(i - (state & 1), j - (state >> 1), [state, .. columns], chance * Weight(state) / total);
        }

        Walk(family.Sequences[0].Length, family.Sequences[1].Length, columns: [], chance: 1);
        return new(family, alignments);
    }

    /// <summary>Those in which prefixes of these lengths can end.</summary>
    private static IEnumerable<int> States(int i, int j) =>
        Enumerable.Range(1, Match).Where(state => (state & 1) <= i && (state >> 1) <= j);
}
