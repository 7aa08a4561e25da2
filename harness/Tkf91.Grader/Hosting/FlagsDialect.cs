using Tkf91.Grader.Seam;
using Tkf91.Runner.Entries;

namespace Tkf91.Grader.Hosting;

/// <summary>A program that is started for each problem, with the assignment's flags among the words of its command.</summary>
/// <param name="resolved">The command, with its program as the runner will find it.</param>
internal sealed class FlagsDialect(IReadOnlyList<string> resolved, IProgramFlags flags, OutputReader reader)
    : ProgramDialect
{
    /// <summary>Stands for the flags. A command without it gets them at its end.</summary>
    public const string Mark = "{flags}";

    public override string CommandLine(IReadOnlyList<string> command, Problem problem) =>
        ForShell(WithFlags(command, flags.Flags(problem)));

    protected override string Input(Problem problem) =>
        string.Join(Programs.WordSeparator, WithFlags(resolved, flags.Flags(problem)));

    protected override Outcome Read(string output, Problem problem) => reader(output, problem);

    private static List<string> WithFlags(IReadOnlyList<string> words, IReadOnlyList<string> flags)
    {
        if (!words.Any(word => word.Contains(Mark)))
            return [.. words, .. flags];

        // Within a longer word, as after sh -c, they are written as a shell reads them.
        var asText = ForShell(flags);
        return [.. words.SelectMany(word => word == Mark ? flags : [word.Replace(Mark, asText)])];
    }
}
