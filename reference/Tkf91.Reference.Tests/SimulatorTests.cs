using Bogus;
using Tkf91.Reference.Model;

namespace Tkf91.Reference.Tests;

/// <summary>Compares the event-by-event simulator with the closed forms on the sheet.</summary>
public class SimulatorTests
{
    private const int Samples = 40_000;
    private const double Lambda = 0.7,
        Mu = 1,
        T = 0.8;

    private static readonly double[] Pi = [0.4, 0.3, 0.2, 0.1];
    private static readonly Tkf91Model Model = new(Lambda, Mu, T, Pi);
    private static readonly double Beta =
        (1 - Math.Exp((Lambda - Mu) * T)) / (Mu - Lambda * Math.Exp((Lambda - Mu) * T));

    [Fact]
    public void Links_survive_and_leave_descendants_as_p_and_zeta_say()
    {
        var fates = Evolutions("A")
            .Select(rows =>
            {
                var column = rows.AlignedA.IndexOf('A');
                return (
                    Immortal: column + 1,
                    Survived: rows.AlignedB[column] != '-',
                    Descendants: rows.Descendant.Length - column
                );
            })
            .ToList();

        AssertShare(Mu * Beta, fates, fate => fate.Descendants == 0);
        for (var n = 1; n <= 4; n++)
        {
            var zeta = (1 - Lambda * Beta) * Math.Pow(Lambda * Beta, n - 1);
            AssertShare(zeta, fates, fate => fate.Immortal == n);
            AssertShare(Math.Exp(-Mu * T) * zeta, fates, fate => fate.Survived && fate.Descendants == n);
            AssertShare((1 - Math.Exp(-Mu * T) - Mu * Beta) * zeta, fates, fate =>
                !fate.Survived && fate.Descendants == n
            );
        }
    }

    [Fact]
    public void Survivors_change_as_F81_says_and_newcomers_follow_pi()
    {
        var columns = Evolutions("C")
            .SelectMany(rows => rows.AlignedA.Zip(rows.AlignedB))
            .Where(column => column.Second != '-')
            .ToLookup(column => column.First);
        var unchanged = Math.Exp(-T / (1 - Pi.Sum(frequency => frequency * frequency)));

        foreach (var (letter, frequency) in Dna.Letters.Zip(Pi))
        {
            AssertShare((letter == 'C' ? unchanged : 0) + frequency * (1 - unchanged), [.. columns['C']], column =>
                column.Second == letter
            );
            AssertShare(frequency, [.. columns['-']], column => column.Second == letter);
        }
    }

    [Fact]
    public void After_a_long_time_lengths_follow_gamma()
    {
        var (model, random) = (new Tkf91Model(Lambda, Mu, 40, Pi), new Random(3));
        var lengths = Enumerable.Range(0, Samples).Select(_ => model.Evolve("ACGT", random).Descendant.Length).ToList();

        for (var n = 0; n <= 6; n++)
            AssertShare((1 - Lambda / Mu) * Math.Pow(Lambda / Mu, n), lengths, length => length == n);
    }

    [Fact]
    public void The_true_alignment_is_valid_repeatable_and_no_likelier_than_the_optimum()
    {
        var ancestor = new Randomizer(4).Letters(200);

        var (descendant, rowA, rowB) = Model.Evolve(ancestor, new Random(4));

        Assert.Null(AlignmentRows.FindFault(ancestor, descendant, rowA, rowB));
        Assert.Equal((descendant, rowA, rowB), Model.Evolve(ancestor, new Random(4)));
        Assert.True(Model.Rescore(rowA, rowB) <= Model.Align(ancestor, descendant).LogScore);
    }

    private static IEnumerable<(string Descendant, string AlignedA, string AlignedB)> Evolutions(string ancestor)
    {
        var random = new Random(1);
        return Enumerable.Range(0, Samples).Select(_ => Model.Evolve(ancestor, random));
    }

    private static void AssertShare<TItem>(double expected, List<TItem> sample, Func<TItem, bool> counts)
    {
        var standardError = Math.Sqrt(expected * (1 - expected) / sample.Count);
        Assert.Equal(expected, (double)sample.Count(counts) / sample.Count, 4 * standardError);
    }
}
