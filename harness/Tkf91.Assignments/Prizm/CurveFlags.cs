using Tkf91.Assignments.Classics;
using Tkf91.Classics.Prizm;
using Tkf91.Grader;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Prizm;

internal static class CurveFlags
{
    private static readonly CurveSettings Usual = new();
    private static readonly string[] Priors = ["flat", "exponential", "gamma", "kimura"];

    public static IEnumerable<Setting> All =>
        [
            new("window", SettingKind.Integer, "The letters of A for each estimate.", Usual.Window),
            new("wordLength", SettingKind.Integer, "From 8 to 14. By default it grows with the length of B."),
            new("words", SettingKind.Integer, "The most words for each window, level and round.", Usual.Words),
            new("rounds", SettingKind.Integer, "Each round refines the prior of the next.", Usual.Rounds),
            new(
                "prior",
                SettingKind.Text,
                "The first round's. Exponential and gamma are rates of Jukes-Cantor.",
                "flat"
            )
            {
                Choices = Priors,
            },
            new("distance", SettingKind.Number, "For a prior but flat, the mean substitutions per site.", 0.5),
            new("shape", SettingKind.Number, "For the gamma prior, the shape of the rate's distribution.", 2.0),
            new("ratio", SettingKind.Number, "For Kimura's prior, the transitions for each transversion.", 2.0),
            Seeds.Flag,
        ];

    public static CurveSettings Read(Values flags) =>
        new()
        {
            Window = flags.Integer("window"),
            WordLength = flags.Has("wordLength") ? flags.Integer("wordLength") : null,
            Words = flags.Integer("words"),
            Rounds = flags.Integer("rounds"),
            Prior = flags.Text("prior") switch
            {
                "flat" => IdentityPrior.Flat,
                "exponential" => IdentityPrior.JukesCantor(flags.Number("distance")),
                "gamma" => IdentityPrior.JukesCantor(flags.Number("distance"), flags.Number("shape")),
                "kimura" => IdentityPrior.Kimura(flags.Number("distance"), flags.Number("ratio")),
                var other => throw new InputException($"prior is '{other}'; use one of {string.Join(", ", Priors)}."),
            },
        };
}
