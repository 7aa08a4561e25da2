using System.Text;
using Tkf91.Reference.Model;

namespace Tkf91.Reference.Simulation;

/// <summary>
/// Plays the process of section 1.1 of the task sheet event by event. It uses none of the sheet's
/// closed forms for p, p̄ and ζ, so its results can be tested against them.
/// </summary>
internal sealed class Simulator(Tkf91Model model, Random random)
{
    private readonly StringBuilder rowA = new();
    private readonly StringBuilder rowB = new();

    public (string Descendant, string AlignedA, string AlignedB) Evolve(string ancestor)
    {
        var delta = 1 / (1 - model.Pi.ToArray().Sum(frequency => frequency * frequency));
        WriteOffspring(lifetime: model.T);
        foreach (var letter in ancestor)
        {
            var death = Wait(model.Mu);

            // Under F81 a substitution draws afresh from π, so only the last one shows.
            Write(
                letter,
                death < model.T ? Dna.Gap
                    : Wait(delta) < model.T ? DrawLetter()
                    : letter
            );
            WriteOffspring(Math.Min(death, model.T));
        }

        var alignedB = rowB.ToString();
        return (AlignmentRows.WithoutGaps(alignedB), rowA.ToString(), alignedB);
    }

    // Inserted letters are independent draws from π, which substitutions leave as they are, so their order is free.
    private void WriteOffspring(double lifetime)
    {
        var links = new Stack<(double Birth, double End)>();
        links.Push((0, lifetime));
        while (links.TryPop(out var parent))
        {
            for (var birth = parent.Birth + Wait(model.Lambda); birth < parent.End; birth += Wait(model.Lambda))
            {
                var death = birth + Wait(model.Mu);
                if (death >= model.T)
                    Write(Dna.Gap, DrawLetter());
                links.Push((birth, Math.Min(death, model.T)));
            }
        }
    }

    private double Wait(double rate) => -Math.Log(1 - random.NextDouble()) / rate;

    private char DrawLetter()
    {
        var rest = random.NextDouble();
        var letter = 0;
        while (letter < 3 && (rest -= model.Pi[letter]) >= 0)
            letter++;
        return Dna.Letters[letter];
    }

    private void Write(char a, char b)
    {
        rowA.Append(a);
        rowB.Append(b);
    }
}
