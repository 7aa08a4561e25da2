using System.Text;
using Tkf91.Reference.Model;

namespace Tkf91.Reference.Simulation;

/// <summary>
/// Plays the process of section 1.1 of the task sheet event by event. It uses none of the sheet's
/// closed forms for p, p̄ and ζ, so its results can be tested against them.
/// </summary>
internal sealed class Simulator(Process process, double time, Random random)
{
    private readonly StringBuilder rowA = new();
    private readonly StringBuilder rowB = new();

    public (string Descendant, string AlignedA, string AlignedB) Evolve(string ancestor)
    {
        var redrawRate = process.Rate / (1 - process.Pi.Sum(frequency => frequency * frequency));
        WriteOffspring(lifetime: time);
        foreach (var letter in ancestor)
        {
            var death = Wait(process.Mu);

            // Under F81 a substitution draws afresh from π, so only the last one shows.
            Write(
                letter,
                death < time ? Dna.Gap
                    : Wait(redrawRate) < time ? process.DrawLetter(random)
                    : letter
            );
            WriteOffspring(Math.Min(death, time));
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
            for (var birth = parent.Birth + Wait(process.Lambda); birth < parent.End; birth += Wait(process.Lambda))
            {
                var death = birth + Wait(process.Mu);
                if (death >= time)
                    Write(Dna.Gap, process.DrawLetter(random));
                links.Push((birth, Math.Min(death, time)));
            }
        }
    }

    private double Wait(double rate) => -Math.Log(1 - random.NextDouble()) / rate;

    private void Write(char a, char b)
    {
        rowA.Append(a);
        rowB.Append(b);
    }
}
