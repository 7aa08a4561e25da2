namespace Tkf91.Reference.Tests.Likelihoods;

/// <summary>
/// Lists every way in which the links of A can leave B, with the formulas of the 1991 paper as they are printed.
/// It shares no code with the reference, and has no table.
/// </summary>
internal sealed class Histories(double lambda, double mu, double t, double[] pi)
{
    private readonly double beta = (1 - Math.Exp((lambda - mu) * t)) / (mu - lambda * Math.Exp((lambda - mu) * t));
    private readonly double kept = Math.Exp(-t / (1 - pi.Sum(frequency => frequency * frequency)));

    /// <summary>The probability of each history, given A. The immortal link's offspring come first.</summary>
    public IEnumerable<double> Probabilities(string a, string b) =>
        from born in Enumerable.Range(0, b.Length + 1)
        from rest in OfMortalLinks(a, b[born..])
        select Offspring(b[..born]) * rest;

    private IEnumerable<double> OfMortalLinks(string a, string b)
    {
        if (a.Length == 0)
            return b.Length == 0 ? [1] : [];

        return from size in Enumerable.Range(0, b.Length + 1)
            from fate in Fates(a[0], b[..size])
            from rest in OfMortalLinks(a[1..], b[size..])
            select fate * rest;
    }

    private double[] Fates(char letter, string family)
    {
        if (family.Length == 0)
            return [mu * beta];

        var substitution = (1 - kept) * Frequency(family[0]) + (letter == family[0] ? kept : 0);
        var survives = Math.Exp(-mu * t) * substitution;
        var dies = (1 - Math.Exp(-mu * t) - mu * beta) * Frequency(family[0]);
        return [survives * Offspring(family[1..]), dies * Offspring(family[1..])];
    }

    private double Offspring(string letters) =>
        letters.Aggregate(1 - lambda * beta, (product, letter) => product * lambda * beta * Frequency(letter));

    private double Frequency(char letter) => pi["ACGT".IndexOf(letter)];
}
