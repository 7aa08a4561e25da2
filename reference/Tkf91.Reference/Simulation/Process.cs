using Tkf91.Reference.Model;

namespace Tkf91.Reference.Simulation;

/// <summary>The rates of births, deaths and substitutions, and the frequencies of the letters.</summary>
internal sealed record Process(double Lambda, double Mu, double[] Pi, double Rate)
{
    public char DrawLetter(Random random)
    {
        var rest = random.NextDouble();
        var letter = 0;
        while (letter < 3 && (rest -= Pi[letter]) >= 0)
            letter++;
        return Dna.Letters[letter];
    }
}
