using Bogus;
using CsCheck;
using Tkf91.Reference.Fast;

namespace Tkf91.Reference.Tests;

/// <summary>Holds every fast path to the three-matrix oracle.</summary>
public class DifferentialTests
{
    private static readonly Dictionary<string, string[]> Regimes = new()
    {
        ["contest"] = ["1", "2", "0.1", "0.27", "0.24", "0.26", "0.23"],
        ["uniform"] = ["1", "2", "0.1", "0.25", "0.25", "0.25", "0.25"],
        ["two frequencies"] = ["0.3", "0.4", "0.2", "0.3", "0.2", "0.2", "0.3"],
        ["skewed"] = ["0.05", "0.1", "1", "0.9", "0.05", "0.04", "0.01"],
        ["negative mismatch"] = ["1", "2", "0.5", "0.27", "0.24", "0.26", "0.23"],
        ["some matches negative"] = ["1", "2", "0.8", "0.6", "0.3", "0.05", "0.05"],
        ["all negative"] = ["1", "2", "1", "0.25", "0.25", "0.25", "0.25"],
        ["tiny time"] = ["1", "2", "1e-9", "0.27", "0.24", "0.26", "0.23"],
        ["close rates"] = ["0.999999999999", "1", "0.2", "0.27", "0.24", "0.26", "0.23"],
        ["frequencies 1e-8 apart"] = ["1", "2", "0.1", "0.25000003", "0.25000001", "0.24999999", "0.24999997"],
        ["frequencies 1e-30 apart"] =
        [
            "1",
            "2",
            "0.1",
            "0.250000000000000000000000000003",
            "0.250000000000000000000000000001",
            "0.25",
            "0.249999999999999999999999999998",
        ],
        ["saturated"] = ["0.0095", "0.01", "30", "0.25", "0.25", "0.25", "0.25"],
        ["saturated to second order"] = ["0.0009", "0.001", "60", "0.1", "0.2", "0.3", "0.4"],
    };

    public static TheoryData<string> RegimeNames => [.. Regimes.Keys];

    [Fact]
    public void Paths_agree_on_every_pair_of_lengths_around_the_vector_and_strip_widths()
    {
        int[] lengths = [.. Enumerable.Range(0, 19), 31, 32, 33, 63, 64, 65, 127, 128, 129];
        var random = new Randomizer(1);
        foreach (var (n, m) in lengths.SelectMany(n => lengths.Select(m => (n, m))))
        {
            var a = random.Letters(n);
            var b = ((random.Bool() ? random.Relative(a) : "") + random.Letters(m))[..m];
            Fixtures.AssertFastPathsGive(Fixtures.Standard.Exact(a, b), Fixtures.Standard, a, b);
        }
    }

    [Theory]
    [MemberData(nameof(RegimeNames))]
    public void Paths_agree_in_each_regime(string regime)
    {
        foreach (var (model, a, b) in Cases(regime, count: 60))
            Fixtures.AssertFastPathsGive(model.Exact(a, b), model, a, b);
    }

    // On a grid of a few units to the weight, rounding misleads the fill in most cases,
    // so this fails unless the proof and the exact step hold.
    [Theory]
    [MemberData(nameof(RegimeNames))]
    public void Paths_agree_on_a_coarse_grid_with_tiny_tiles_and_segments(string regime)
    {
        var random = new Randomizer(2);
        foreach (var (model, a, b) in Cases(regime, count: 150))
        {
            AssertCoarseGridGives(
                model.Exact(a, b),
                model,
                a,
                b,
                random.ArrayElement([2, 3, 5, 9, 17, 40, 150]),
                random
            );
        }
    }

    // One alignment is all mismatches and its near equal all matches, so their rounding errors
    // pull apart as far as they ever can. This fails if the error bound is cut, or left out of the floor.
    [Theory]
    [InlineData(0.1)]
    [InlineData(0.06)]
    public void Paths_agree_where_rounding_errors_come_close_to_the_bound(double t)
    {
        const int Pairs = 400;
        var random = new Randomizer(3);
        var model = new Tkf91Model(1, 2, t, Fixtures.UniformPi, Boundary.Paper);
        var balance = (int)(Pairs * model.Weights.Mismatch / model.Weights.Largest);
        foreach (var matches in new[] { balance, balance + 1 })
        {
            var (x, y) = (
                new string('A', matches) + new string('C', Pairs - matches),
                new string('G', Pairs) + new string('A', matches)
            );
            foreach (var (a, b) in new[] { (x, y), (y, x), (string.Concat(x.Reverse()), string.Concat(y.Reverse())) })
            {
                var expected = model.Exact(a, b);
                for (var unitsPerWeight = 2; unitsPerWeight <= 12; unitsPerWeight++)
                    AssertCoarseGridGives(expected, model, a, b, unitsPerWeight, random);
            }
        }
    }

    [Fact]
    public void Paths_agree_on_arbitrary_parameters()
    {
        var sequence = Gen.String[Gen.Char["ACGT"], 0, 40];
        var models = Gen.Select(
                Gen.Double[0.01, 0.999],
                Gen.Double[-3, 1],
                Gen.Double[-4, 2],
                Gen.Double[0.02, 1].Array[4],
                Gen.Enum<Boundary>()
            )
            .Select(
                (ratio, logMu, logT, shares, boundary) =>
                    new Tkf91Model(
                        ratio * Math.Pow(10, logMu),
                        Math.Pow(10, logMu),
                        Math.Pow(10, logT),
                        [.. shares.Select(share => share / shares.Sum())],
                        boundary
                    )
            );
        var cases = Gen.Select(models, sequence, sequence);

        // CsCheck seeds only a run's first case, so each case is a run of its own.
        for (var seed = 1UL; seed <= 200; seed++)
        {
            cases.Sample(
                (model, a, b) => Fixtures.AssertFastPathsGive(model.Exact(a, b), model, a, b),
                seed: new PCG(1, seed).ToString(),
                iter: 1,
                threads: 1
            );
        }
    }

    private static void AssertCoarseGridGives(
        Alignment expected,
        Tkf91Model model,
        string a,
        string b,
        int unitsPerWeight,
        Randomizer random
    )
    {
        foreach (var path in Fixtures.FastPaths)
        {
            var rows = PathChoice.KernelFor(path, 0).Rows << random.Int(0, 1);
            var tuning = new Tuning(
                MaxScore: (Math.Min(a.Length, b.Length) + rows + 2) * (unitsPerWeight + 1),
                Tiles: new TileShape(rows, 4 << random.Int(0, 2)),
                SmallestSegment: 1
            );

            Assert.Equal(
                expected with
                {
                    Path = path,
                    OptimalCount = null,
                },
                FastAligner.Align(model.Weights, a, b, path, default, tuning)
            );
            Assert.Equal(
                expected with
                {
                    Path = path,
                },
                FastAligner.Align(model.Weights, a, b, path, new() { CountOptimal = true }, tuning)
            );
        }
    }

    private static IEnumerable<(Tkf91Model Model, string A, string B)> Cases(string regime, int count)
    {
        var p = Regimes[regime];
        var models = Array.ConvertAll(Enum.GetValues<Boundary>(), boundary =>
            Tkf91Model.Parse(p[0], p[1], p[2], p[3..], boundary)
        );
        var random = new Randomizer(count);
        for (var k = 0; k < count; k++)
        {
            string Some(int longest) =>
                random.Letters(
                    random.Int(0, longest),
                    random.ArrayElement(["ACGT", "ACGT", "ACGT", "AC", "AAAAAAT", "G"])
                );
            var core = Some(random.ArrayElement([6, 30, 140]));
            var (a, b) = random.Int(0, 3) switch
            {
                0 => (core, Some(core.Length + 10)),
                1 => (core, random.Relative(core)),
                2 => (Some(40) + core, random.Relative(core) + Some(40)),
                _ => (core + Some(4) + core, Some(4) + random.Relative(core)),
            };
            yield return random.Bool() ? (models[k % 2], a, b) : (models[k % 2], b, a);
        }
    }
}
