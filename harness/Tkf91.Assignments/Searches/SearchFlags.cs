using Tkf91.Assignments.Classics;
using Tkf91.Classics.CrossEntropy;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Searches;

/// <summary>The settings of the cross-entropy method, as flags of a tool.</summary>
internal static class SearchFlags
{
    public static IEnumerable<Setting> With(SearchSettings usual) =>
        [
            new("samples", SettingKind.Integer, "The candidates that a round draws.", usual.Samples),
            new("elite", SettingKind.Number, "The share of them that the model is fitted to.", usual.EliteShare),
            new("smoothing", SettingKind.Number, "The weight of a probability's old value.", usual.Smoothing),
            new("patience", SettingKind.Integer, "End a run after so many rounds without progress.", usual.Patience),
            new("runs", SettingKind.Integer, "The most independent runs, of which the best counts.", usual.Runs),
            Seeds.Flag,
        ];

    public static SearchSettings Read(Values settings) =>
        new(
            settings.Integer("samples"),
            settings.Number("elite"),
            settings.Number("smoothing"),
            settings.Integer("patience"),
            settings.Integer("runs")
        );
}
