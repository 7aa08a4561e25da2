namespace Wavefront;

/// <summary>
/// A deletion and an insertion of the same letter have the same factor, λβπ. Taking it out for every
/// letter makes gaps free, so one matrix of what the pairs gain is enough.
/// </summary>
internal sealed class Gains
{
    public Gains(double lambda, double mu, double t, double[] pi)
    {
        var shrink = Math.Exp((lambda - mu) * t);
        var birth = lambda * (1 - shrink) / (mu - lambda * shrink);
        var keep = Math.Exp(-t / (1 - pi[0] * pi[0] - pi[1] * pi[1] - pi[2] * pi[2] - pi[3] * pi[3]));
        var survive = lambda / mu * Math.Exp(-mu * t) * (1 - birth) / (birth * birth);

        Start = Math.Log((1 - lambda / mu) * (1 - birth));
        LeadingDeletion = Math.Log(birth);
        Mismatch = Math.Log(survive * (1 - keep));
        Match = [.. pi.Select(share => Math.Log(survive * (1 - keep + keep / share)))];
        Letter = [.. pi.Select(share => Math.Log(birth * share))];
    }

    public double Start { get; }

    public double LeadingDeletion { get; }

    public double Mismatch { get; }

    public double[] Match { get; }

    public double[] Letter { get; }

    public static int Index(char letter) => letter switch { 'A' => 0, 'C' => 1, 'G' => 2, _ => 3 };
}
