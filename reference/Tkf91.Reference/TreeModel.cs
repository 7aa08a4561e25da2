using Tkf91.Reference.Mcmc;
using Tkf91.Reference.Mcmc.Histories;
using Tkf91.Reference.Model;
using Tkf91.Reference.Numerics;
using Tkf91.Reference.Simulation;
using Tkf91.Reference.Trees;
using Tkf91.Reference.Trees.Cells;
using Tkf91.Reference.Trees.Chain;

namespace Tkf91.Reference;

/// <summary>
/// TKF91 along a tree, with the root at equilibrium and F81 substitutions. It is immutable, and threads may share it.
/// Sequences are given by the names of the leaves, in upper-case A, C, G and T, and may be empty. Every method throws
/// a <see cref="Tkf91InputException"/> for bad input, and before it starts work that is beyond a limit.
/// </summary>
public sealed class TreeModel
{
    private readonly Lazy<EvolvingTree> evolvingTree;

    /// <summary>Builds a model. The rates λ and μ count with their exact binary values.</summary>
    /// <param name="tree">The tree.</param>
    /// <param name="lambda">The birth rate λ, above 0.</param>
    /// <param name="mu">The death rate μ, above λ.</param>
    /// <param name="pi">The frequencies of A, C, G and T: each above 0, and summing to 1 within 1e-6.</param>
    /// <param name="rate">Substitutions per site and unit of time, from 0 up.</param>
    /// <exception cref="Tkf91InputException">A parameter is invalid.</exception>
    public TreeModel(Phylogeny tree, double lambda, double mu, ReadOnlySpan<double> pi, double rate = 1)
        : this(tree, Parameters.From(lambda, mu, t: 1, pi).WithBinaryRates(), Parameters.Decimal(rate)) { }

    private TreeModel(Phylogeny tree, Parameters parameters, string rate)
    {
        ArgumentNullException.ThrowIfNull(tree);
        var normalized = parameters.WithNormalizedPi();
        var exactRate = Parameters.ZeroOrPositive("the substitution rate", rate);
        var pi = Array.ConvertAll(normalized.Pi, frequency => frequency.ToDouble());

        Tree = tree;
        Process = new(parameters.Lambda.ToDouble(), parameters.Mu.ToDouble(), pi, exactRate.ToDouble());
        evolvingTree = new(() => new EvolvingTree(tree, normalized, exactRate));
    }

    /// <summary>The tree.</summary>
    public Phylogeny Tree { get; }

    internal Process Process { get; }

    /// <summary>
    /// Gives the natural logarithm of the joint probability of the sequences, summed over all their histories. Without
    /// a band it is within 1e-9 + 1e-12·|result| of the true value. It is −∞ only if leaves at distance 0 differ.
    /// </summary>
    public double LogLikelihood(IReadOnlyDictionary<string, string> sequences, TreeOptions options = default) =>
        TreeSum.LogLikelihood(FamilyOf(sequences, options), options);

    /// <summary>
    /// Finds a band for sequences whose whole table is too large, by widening it until the likelihood settles.
    /// </summary>
    public Band FindBand(IReadOnlyDictionary<string, string> sequences, TreeOptions options = default) =>
        BandSearch.Run(FamilyOf(sequences, options), options);

    /// <summary>
    /// Finds the most probable history. Unlike the likelihood, it can depend on where the tree has its root.
    /// </summary>
    public TreeAlignment Align(IReadOnlyDictionary<string, string> sequences, TreeOptions options = default) =>
        ChainAligner.Best(FamilyOf(sequences, options), options);

    /// <summary>
    /// Draws independent alignments from the posterior, in the form of <see cref="TreeAlignment.Rows"/>. The work is
    /// done as they are enumerated.
    /// </summary>
    /// <param name="sequences">Each leaf's letters.</param>
    /// <param name="count">How many to draw.</param>
    /// <param name="random">The source of chance; seed it to repeat a result.</param>
    /// <param name="options">The band, progress and cancellation.</param>
    public IEnumerable<IReadOnlyDictionary<string, string>> Sample(
        IReadOnlyDictionary<string, string> sequences,
        int count,
        Random random,
        TreeOptions options = default
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentNullException.ThrowIfNull(random);
        return ChainAligner.Sample(FamilyOf(sequences, options), count, random, options);
    }

    /// <summary>
    /// Starts a Markov chain over the histories of sequences that are too many or too long for <see cref="Sample"/>.
    /// </summary>
    /// <param name="sequences">Each leaf's letters.</param>
    /// <param name="sampler">The moves that it makes.</param>
    /// <param name="random">The chain's own source of chance, which also decides where it starts.</param>
    public AlignmentChain StartChain(IReadOnlyDictionary<string, string> sequences, Sampler sampler, Random random)
    {
        ArgumentNullException.ThrowIfNull(random);
        return new(DispersedStart.Draw(SamplingTreeOf(sequences), random), Blend.Of(sampler), random);
    }

    /// <summary>
    /// Gives, for each column of an alignment, the posterior probability that its letters are homologous to one
    /// another and to no other letter.
    /// </summary>
    /// <param name="rows">Any alignment of the leaves, in the form of <see cref="TreeAlignment.Rows"/>.</param>
    /// <param name="options">The band, progress and cancellation.</param>
    public double[] ColumnProbabilities(IReadOnlyDictionary<string, string> rows, TreeOptions options = default) =>
        ColumnProbabilities(rows, options, listener: null);

    /// <summary>
    /// Evolves sequences from the root to the leaves, one birth, death and substitution after another.
    /// </summary>
    /// <param name="random">The source of chance; seed it to repeat a result.</param>
    /// <param name="rootLength">The root's number of letters; without it, that is drawn from the equilibrium.</param>
    /// <param name="cancellation">Stops the call with an <see cref="OperationCanceledException"/>.</param>
    public TreeSimulation Simulate(Random random, int? rootLength = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(random);
        return new TreeSimulator(Process, random, cancellation).Run(Tree, rootLength);
    }

    /// <summary>From decimals as typed, with every digit kept.</summary>
    internal static TreeModel Parse(Phylogeny tree, string lambda, string mu, IReadOnlyList<string> pi, string rate) =>
        new(tree, Parameters.Parse(lambda, mu, "1", pi), rate);

    /// <summary>The listener also hears of the columns that are not in the alignment.</summary>
    internal double[] ColumnProbabilities(
        IReadOnlyDictionary<string, string> rows,
        TreeOptions options,
        ColumnPosterior.Listener? listener
    )
    {
        var ordered = InLeafOrder(rows);
        var family = FamilyOf(Array.ConvertAll(ordered, AlignmentRows.WithoutGaps), options);
        var support = new ColumnSupport(family, LeafRows.Columns(Tree.Leaves, ordered));
        new ColumnPosterior(family, options).Tell(support.Add + listener);
        return support.Probabilities;
    }

    /// <summary>Throws what the column probabilities would, if the whole table is too large for them.</summary>
    internal void CheckRoomForPosterior(IReadOnlyDictionary<string, string> sequences)
    {
        var family = FamilyOf(sequences);
        TablePlan.For(family, new ChainRule<ScaledDouble>(family), default, goesBack: true);
    }

    internal SamplingTree SamplingTreeOf(IReadOnlyDictionary<string, string> sequences)
    {
        var ordered = InLeafOrder(sequences);
        ChainLimits.CheckSize(ordered);
        var tree = new SamplingTree(evolvingTree.Value, ordered);
        ChainLimits.CheckSilentLinks(tree);
        return tree;
    }

    internal Family FamilyOf(IReadOnlyDictionary<string, string> sequences, TreeOptions options = default) =>
        FamilyOf(InLeafOrder(sequences), options);

    private Family FamilyOf(string[] sequences, TreeOptions options)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        if (options.Band is { } band && !band.Sequences.SequenceEqual(sequences))
            throw new Tkf91InputException("this band was found for other sequences; find one for these.");

        Limits.CheckLeaves(sequences.Length);
        return new(evolvingTree.Value, sequences);
    }

    private string[] InLeafOrder(IReadOnlyDictionary<string, string> sequences)
    {
        ArgumentNullException.ThrowIfNull(sequences);
        return LeafNames.Match(Tree.Leaves, sequences);
    }
}
