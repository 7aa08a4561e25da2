using System.Text.RegularExpressions;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Input;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Alignments;

/// <summary>What a program prints as its score.</summary>
internal enum ScoreKind
{
    Log,
    Probability,
}

/// <summary>Programs as the teams of the 2015 course wrote them: flags in, and two rows and a score somewhere in the output.</summary>
internal sealed class AlignerFlags : IProgramFlags
{
    private const string ScoreKey = "score";
    private const string PatternKey = "score-pattern";

    public IReadOnlyList<string> Settings => [ScoreKey, PatternKey];

    public IReadOnlyList<string> DraftHints =>
        [
            "# score = \"probability\"          # if it prints no logarithm",
            @"# score-pattern = 'score: (\S+)'  # if the score is not found without it",
        ];

    public IReadOnlyList<string> Flags(Problem problem) => PairView.FlagsOf(Pair.Of(problem.Input));

    public OutputReader Reader(TomlFile manifest, Func<string, string?> keyOf)
    {
        var kind = keyOf(ScoreKey) is { } scoreKey ? manifest.Choice<ScoreKind>(scoreKey) : ScoreKind.Log;
        var pattern = keyOf(PatternKey) is { } patternKey ? ReadPattern(manifest, patternKey) : null;
        return new ProgramOutput(kind, pattern).Read;
    }

    private static Regex? ReadPattern(TomlFile manifest, string key)
    {
        const string Complaint = @"must be a regular expression with the score in brackets, like 'score: (\S+)'.";
        if (manifest.Text(key).Length == 0)
            return null;

        try
        {
            // It is the student's, and runs in the grader.
            var pattern = new Regex(manifest.Text(key), RegexOptions.Multiline, TimeSpan.FromSeconds(3));
            return pattern.GetGroupNumbers().Length > 1 ? pattern : throw manifest.Error(key, Complaint);
        }
        catch (ArgumentException)
        {
            throw manifest.Error(key, Complaint);
        }
    }
}
