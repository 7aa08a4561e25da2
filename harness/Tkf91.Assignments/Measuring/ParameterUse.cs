using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Pairs;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Measuring;

/// <summary>Varies one parameter at a time, to find one that changes nothing or stands in for another.</summary>
internal static class ParameterUse
{
    private const int PairsAsked = 8;

    private static readonly (string Name, Func<ModelParameters, ModelParameters> Vary)[] Variations =
    [
        ("λ", model => model with { Lambda = 0.6 * model.Lambda }),
        ("μ", model => model with { Mu = 1.7 * model.Mu }),
        ("t", model => model with { T = 1.9 * model.T }),
        ("π", model => model with { Pa = model.Pt, Pc = model.Pa, Pg = model.Pc, Pt = model.Pg }),
    ];

    private static readonly (string Names, Func<ModelParameters, ModelParameters> Swap)[] Swaps =
    [
        ("λ and μ", model => model with { Lambda = model.Mu, Mu = model.Lambda }),
        ("λ and t", model => model with { Lambda = model.T, T = model.Lambda }),
        ("μ and t", model => model with { Mu = model.T, T = model.Mu }),
        ("λ, μ and t", model => model with { Lambda = model.T, Mu = model.Lambda, T = model.Mu }),
        ("λ, μ and t", model => model with { Lambda = model.Mu, Mu = model.T, T = model.Lambda }),
    ];

    public static Reading? Read(Probes probes) => FindIgnored(probes) ?? FindSwapped(probes);

    // With λ above μ, no result is a number that a formula could be fitted to. But the swap can be undone from outside.
    private static Reading? FindSwapped(Probes probes)
    {
        List<Probe> asked = [.. probes.Settings.SelectMany(model => probes.Scattered(model).Take(PairsAsked))];
        if (asked.Count < PairsAsked || asked.Exists(probe => double.IsFinite(probe.Value)))
            return null;

        bool Mends(Func<ModelParameters, ModelParameters> swap) =>
            probes
                .AskAnew(asked.ConvertAll(probe => (probe, swap(probe.Pair.Parameters))))
                .Count(probe => probe.IsRight) == asked.Count;

        var messages = Swaps
            .Where(one => Mends(one.Swap))
            .Select(one => $"{one.Names} are swapped: the results are right when each is passed in another's place.");
        return messages
            .Select(message => new Reading(FindingCodes.IgnoredParameter, message, [Rules.Parameters]))
            .FirstOrDefault();
    }

    private static Reading? FindIgnored(Probes probes)
    {
        var ignored = Variations
            .Where(one => probes.Settings.All(model => ChangesNothing(probes, model, one.Vary)))
            .ToList();

        // An entry that heeds none of them is broken in some other way.
        if (ignored.Count == 0 || ignored.Count == Variations.Length)
            return null;

        var names = string.Join(" or ", ignored.Select(one => one.Name));
        if (HeedsFirstCall(probes, ignored[0].Vary))
        {
            var kept =
                $"The entry keeps the {names} of its first call. Look for a static or global variable that is set only once.";
            return new("kept-state", kept, [Rules.Parameters]);
        }

        var message =
            $"The result does not change when {names} does. "
            + "The entry must compute with the values that it is given, and not with constants of its own.";
        return new(FindingCodes.IgnoredParameter, message, [Rules.Parameters]);
    }

    private static bool HeedsFirstCall(Probes probes, Func<ModelParameters, ModelParameters> vary)
    {
        var model = probes.Settings[0];
        var probe = probes.Scattered(model)[0];
        double? FirstResult(ModelParameters passed) => probes.AskAnew([(probe, passed)]).FirstOrDefault()?.Value;

        return FirstResult(model) != FirstResult(vary(model));
    }

    private static bool ChangesNothing(
        Probes probes,
        ModelParameters model,
        Func<ModelParameters, ModelParameters> vary
    )
    {
        var pairs = Probes.RandomPairs(model, PairsAsked, seed: 1).Distinct().ToList();
        var before = probes.Ask(pairs).ConvertAll(probe => probe.Value);
        var after = probes
            .Ask(pairs.Select(pair => pair with { Parameters = vary(model) }))
            .ConvertAll(probe => probe.Value);
        var dependsOnLetters = before.Distinct().Count() > PairsAsked / 2;
        return dependsOnLetters && before.TrueForAll(double.IsFinite) && before.SequenceEqual(after);
    }
}
