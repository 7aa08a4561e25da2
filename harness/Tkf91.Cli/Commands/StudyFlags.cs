using System.CommandLine;
using System.Globalization;
using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Reference;
using Tkf91.Workbench.Studies;

namespace Tkf91.Cli.Commands;

/// <summary>The options that choose a study's grid, and how long a run may take.</summary>
internal sealed class StudyFlags
{
    private const double UsualSeconds = 2;
    private const int UsualSeed = 1;

    // Together they stay within what a Markov chain takes.
    private const int MostSequences = 40;
    private const int MostLetters = 2000;

    private readonly Option<bool> full = new("--full")
    {
        Description = "Start from the whole plan of 160 set-ups with 50 repeats, and not from the small grid.",
    };
    private readonly Option<string[]> sequences = List("--sequences", "The numbers of sequences.", plan =>
        plan.Sequences
    );
    private readonly Option<string[]> lengths = List("--lengths", "The lengths of the root.", plan => plan.Lengths);
    private readonly Option<string[]> sets = new("--sets")
    {
        Description = "The sets of parameters, from 1 (close relatives) to 4 (distant ones). [default: all]",
        HelpName = "n,n",
    };
    private readonly Option<string[]> methods = new("--methods")
    {
        Description = "Some of edge, node, window and mixed. [default: all]",
        HelpName = "name,name",
    };
    private readonly Option<long?> repeats = new("--repeats")
    {
        Description =
            $"Families for each set-up. [default: {StudyPlan.Small.Repeats}; --full: {StudyPlan.Whole.Repeats}]",
        HelpName = "count",
    };
    private readonly Option<double?> seconds = new("--seconds")
    {
        Description = $"The most time for one method on one family. [default: the folder's, or {UsualSeconds}]",
        HelpName = "number",
    };
    private readonly Option<long?> seed = new("--seed")
    {
        Description = $"Decides the families and the chains. [default: the folder's, or {UsualSeed}]",
        HelpName = "number",
    };

    public IEnumerable<Option> All => [full, sequences, lengths, sets, methods, repeats, seconds, seed];

    public bool IsSmallGrid(ParseResult parsed) =>
        !((Option[])[full, sequences, lengths, repeats]).Any(parsed.WasGiven);

    public StudyPlan Plan(ParseResult parsed)
    {
        var grid = parsed.GetValue(full) ? StudyPlan.Whole : StudyPlan.Small;
        return new(
            Numbers(parsed, sequences, 2, MostSequences) ?? grid.Sequences,
            Numbers(parsed, lengths, 1, MostLetters) ?? grid.Lengths,
            Numbers(parsed, sets, 1, Setup.ParameterSets.Count) ?? grid.Sets,
            (int)(parsed.InRange(repeats, 1, 1000) ?? grid.Repeats),
            Words(parsed, methods)?.Select(Method).Distinct().ToArray() ?? grid.Methods
        );
    }

    /// <param name="stored">Those of the results that the folder has already.</param>
    public StudySettings Settings(ParseResult parsed, StudySettings? stored, string folder)
    {
        var settings = new StudySettings(
            parsed.GetValue(seconds) ?? stored?.Seconds ?? UsualSeconds,
            parsed.GetValue(seed) ?? stored?.Seed ?? UsualSeed
        );
        if (settings.Seconds is not (> 0 and < 1e7))
            throw new InputException($"--seconds is {settings.Seconds}; give a time above 0, such as 2 or 0.5.");
        if (stored is not null && stored != settings)
        {
            throw new InputException(
                $"{folder} holds a study with --seconds {stored.Seconds} and --seed {stored.Seed}; "
                    + "keep those to add to it, or name another folder with --out."
            );
        }

        return settings;
    }

    private static Option<string[]> List(string name, string description, Func<StudyPlan, int[]> of) =>
        new(name)
        {
            Description =
                $"{description} [default: {string.Join(',', of(StudyPlan.Small))}; "
                + $"--full: {string.Join(',', of(StudyPlan.Whole))}]",
            HelpName = "n,n",
        };

    private static List<string>? Words(ParseResult parsed, Option<string[]> option)
    {
        if (!parsed.WasGiven(option))
            return null;

        var words = parsed.GetRequiredValue(option).SelectMany(text => text.Split([',', ' ']));
        return words.Where(word => word.Length > 0).DefaultIfEmpty("").ToList();
    }

    private static int[]? Numbers(ParseResult parsed, Option<string[]> option, int least, int most)
    {
        int Number(string word) =>
            int.TryParse(word, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
                ? number
                : throw new InputException(
                    $"{option.Name} has '{word}'; give whole numbers from {least} to {most}, with commas between them."
                );

        return Words(parsed, option)?.Select(Number).Distinct().Order().ToArray();
    }

    private static Sampler Method(string word)
    {
        var names = Array.ConvertAll(StudyPlan.AllMethods, method => Spelling.Kebab(method));
        var index = names.IndexOf(word.ToLowerInvariant());
        return index >= 0
            ? StudyPlan.AllMethods[index]
            : throw new InputException($"--methods has '{word}'; use some of {string.Join(", ", names)}.");
    }
}
