using Tkf91.Reference.Exact;
using Tkf91.Reference.Fast;
using Tkf91.Reference.Likelihoods;
using Tkf91.Reference.Model;
using Tkf91.Reference.Simulation;

namespace Tkf91.Reference;

/// <summary>
/// One choice of the TKF91 parameters, with everything that depends on them alone worked out.
/// Keep it for as long as the parameters stay the same. It is immutable, and threads may share it.
/// </summary>
public sealed class Tkf91Model
{
    /// <summary>The longest sequence that <see cref="Align"/> and <see cref="LogLikelihood"/> accept.</summary>
    public static int MaxLength => 250_000;

    private readonly double[] pi;
    private readonly Lazy<PairModel> pairModel;

    /// <summary>Builds a model. Each number stands for its shortest round-trip decimal, so 0.1 is one tenth.</summary>
    /// <param name="lambda">The birth rate λ, above 0.</param>
    /// <param name="mu">The death rate μ, above λ.</param>
    /// <param name="t">The time, above 0.</param>
    /// <param name="pi">The frequencies of A, C, G and T: each above 0, and summing to 1 within 1e-6.</param>
    /// <param name="boundary">How leading deletions are charged.</param>
    /// <exception cref="Tkf91InputException">A parameter is invalid.</exception>
    public Tkf91Model(
        double lambda,
        double mu,
        double t,
        ReadOnlySpan<double> pi,
        Boundary boundary = Boundary.Practical
    )
        : this(Parameters.From(lambda, mu, t, pi), boundary, fromDoubles: true) { }

    private Tkf91Model(Parameters parameters, Boundary boundary, bool fromDoubles)
    {
        if (!Enum.IsDefined(boundary))
            throw new Tkf91InputException($"boundary {(int)boundary} does not exist; use Practical or Paper.");

        Boundary = boundary;
        (Lambda, Mu, T) = (parameters.Lambda.ToDouble(), parameters.Mu.ToDouble(), parameters.T.ToDouble());
        pi = Array.ConvertAll(parameters.Pi, frequency => frequency.ToDouble());
        Terms = new SheetTerms(parameters);
        Weights = new PairWeights(Terms, boundary);
        pairModel = new(() => new PairModel(fromDoubles ? parameters.WithBinaryRates() : parameters));
    }

    /// <summary>The birth rate λ.</summary>
    public double Lambda { get; }

    /// <summary>The death rate μ.</summary>
    public double Mu { get; }

    /// <summary>The time between the two sequences.</summary>
    public double T { get; }

    /// <summary>The frequencies of A, C, G and T.</summary>
    public ReadOnlySpan<double> Pi => pi;

    /// <summary>How leading deletions are charged.</summary>
    public Boundary Boundary { get; }

    internal SheetTerms Terms { get; }

    internal PairWeights Weights { get; }

    /// <summary>
    /// Builds a model from decimals as typed, such as <c>0.1</c> or <c>1e-8</c>, keeping every digit.
    /// </summary>
    /// <inheritdoc cref="Tkf91Model(double, double, double, ReadOnlySpan{double}, Reference.Boundary)"/>
    public static Tkf91Model Parse(
        string lambda,
        string mu,
        string t,
        IReadOnlyList<string> pi,
        Boundary boundary = Boundary.Practical
    ) => new(Parameters.Parse(lambda, mu, t, pi), boundary, fromDoubles: false);

    /// <summary>
    /// Finds the canonical alignment: the most likely one, traced back from the end by preferring a deletion,
    /// then a pair, then an insertion among exactly equal scores. Scores are logarithms, so nothing underflows.
    /// </summary>
    /// <param name="a">The ancestor, in upper-case A, C, G and T. May be empty.</param>
    /// <param name="b">The descendant, likewise.</param>
    /// <param name="options">The path, counting, progress and cancellation.</param>
    /// <exception cref="Tkf91InputException">
    /// A sequence has another letter, or is longer than <see cref="MaxLength"/>.
    /// </exception>
    /// <exception cref="PlatformNotSupportedException">This CPU lacks the path that was asked for.</exception>
    public Alignment Align(string a, string b, AlignOptions options = default)
    {
        Dna.Validate(a, "A");
        Dna.Validate(b, "B");
        var path = PathChoice.Resolve(options.Path);
        return path == ComputePath.Exact
            ? new ThreeMatrixOracle(Terms, Boundary, a, b, options).Align(options.CountOptimal)
            : FastAligner.Align(Weights, a, b, path, options);
    }

    /// <summary>
    /// Gives the natural logarithm of the joint probability of two sequences, summed over all their alignments, with
    /// the ancestor at equilibrium. This is the model of the paper, whatever <see cref="Boundary"/> is.
    /// <see cref="ComputePath.Exact"/> gives the same double on every machine, and every other path is within
    /// 1e-9 + 1e-12·|result| of it. Rates that were given as doubles count with their exact binary values here.
    /// </summary>
    /// <param name="a">The ancestor, in upper-case A, C, G and T. May be empty.</param>
    /// <param name="b">The descendant, likewise.</param>
    /// <param name="path">The code to run.</param>
    /// <param name="progress">Told the finished share, from 0 to 1, on the calling thread.</param>
    /// <param name="cancellation">Stops the call with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="Tkf91InputException">
    /// A sequence has another letter, or is longer than <see cref="MaxLength"/>.
    /// </exception>
    /// <exception cref="PlatformNotSupportedException">This CPU lacks the path that was asked for.</exception>
    public double LogLikelihood(
        string a,
        string b,
        ComputePath path = ComputePath.Auto,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var options = new AlignOptions
        {
            Path = path,
            Progress = progress,
            Cancellation = cancellation,
        };
        return pairModel.Value.LogLikelihood(a, b, options);
    }

    /// <summary>
    /// Gives the log score of any alignment. The sheet has no insertion directly after a deletion,
    /// so each run of gap columns is scored with its insertions first, whatever their order.
    /// </summary>
    /// <param name="alignedA">The ancestor, with <c>-</c> for each gap.</param>
    /// <param name="alignedB">The descendant, with <c>-</c> for each gap.</param>
    /// <exception cref="Tkf91InputException">The rows are not an alignment.</exception>
    public double Rescore(string alignedA, string alignedB) =>
        Terms.Arithmetic.ToDouble(Rescoring.LogScore(Terms, Boundary, alignedA, alignedB));

    /// <summary>Evolves a sequence for the model's time, one birth, death and substitution after another.</summary>
    /// <param name="ancestor">The sequence to start from, in upper-case A, C, G and T.</param>
    /// <param name="random">The source of chance; seed it to repeat a result.</param>
    /// <returns>The descendant, and the true alignment of the ancestor with it.</returns>
    /// <exception cref="Tkf91InputException">The ancestor has another letter.</exception>
    public (string Descendant, string AlignedA, string AlignedB) Evolve(string ancestor, Random random)
    {
        Dna.Validate(ancestor, "A");
        ArgumentNullException.ThrowIfNull(random);
        return new Simulator(new(Lambda, Mu, pi, Rate: 1), T, random).Evolve(ancestor);
    }
}
