namespace Practical;

/// <summary>Everything that depends only on the parameters.</summary>
internal sealed class Model
{
    private readonly double ratio;
    private readonly double lambdaBeta;

    public Model(double lambda, double mu, double t, double[] pi)
    {
        double beta = (1 - Math.Exp((lambda - mu) * t)) / (mu - lambda * Math.Exp((lambda - mu) * t));
        double delta = 1 / (1 - pi.Sum(p => p * p));
        double stays = Math.Exp(-delta * t);
        ratio = lambda / mu;
        lambdaBeta = lambda * beta;
        P0Bar = mu * beta;
        double p1 = Math.Exp(-mu * t) * (1 - lambdaBeta);
        double p1Bar = (1 - Math.Exp(-mu * t) - mu * beta) * (1 - lambdaBeta);

        for (int from = 0; from < 4; from++)
        {
            Delete[from] = Math.Log(ratio * pi[from] * P0Bar);
            Insert[from] = Math.Log(pi[from] * lambdaBeta);
            for (int to = 0; to < 4; to++)
            {
                double change = (from == to ? stays : 0) + pi[to] * (1 - stays);
                Pair[from, to] = Math.Log(ratio * pi[from] * Math.Max(change * p1, pi[to] * p1Bar));
            }
        }
    }

    public double P0Bar { get; }

    public double[] Delete { get; } = new double[4];

    public double[] Insert { get; } = new double[4];

    public double[,] Pair { get; } = new double[4, 4];

    public double LogGamma(int n) => Math.Log(1 - ratio) + n * Math.Log(ratio);

    public double LogZeta(int n) => Math.Log(1 - lambdaBeta) + (n - 1) * Math.Log(lambdaBeta);
}
