using Tkf91.Grader.Common;
using Tkf91.Grader.Seam;
using Tkf91.Runner;
using Tkf91.Runner.Entries;

namespace Tkf91.Grader.Hosting;

/// <summary>A program takes text and gives text.</summary>
internal abstract class ProgramDialect : IDialect
{
    public Contract Contract => Programs.Contract;

    public object?[] Arguments(Problem problem) => [Input(problem)];

    public Outcome Read(object?[] results, Problem problem) => Read(results[0] as string ?? "", problem);

    // A batch lasts some milliseconds unless it is a single call, and of that only the end of the output is kept.
    public long MostReplyBytes(IReadOnlyList<object?[]> calls) => 64L * Programs.KeptCharacters;

    /// <summary>What a student can paste into a shell to make one call.</summary>
    public abstract string CommandLine(IReadOnlyList<string> command, Problem problem);

    protected static string ForShell(IEnumerable<string> words) => string.Join(' ', words.Select(Spelling.ForShell));

    protected abstract string Input(Problem problem);

    protected abstract Outcome Read(string output, Problem problem);
}
