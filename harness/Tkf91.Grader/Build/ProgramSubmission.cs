using Tkf91.Grader.Hosting;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Build;

/// <summary>A submission whose entries are commands.</summary>
/// <param name="Commands">By entry, as written in the submission.toml. An entry that did not build has none.</param>
internal sealed record ProgramSubmission(HostedCode Code, IReadOnlyDictionary<string, IReadOnlyList<string>> Commands)
    : BuiltSubmission("a program", Code)
{
    /// <summary>
    /// By entry: the full path of the built machine code that its command runs, itself or through a script.
    /// An entry that an installed interpreter runs has none.
    /// </summary>
    public IReadOnlyDictionary<string, string> Binaries { get; init; } = new Dictionary<string, string>();

    /// <summary>The command that makes one call of an entry, for a student to paste into a shell.</summary>
    public string CommandLine(string entry, Problem problem) =>
        Code.Dialects![entry].CommandLine(Commands[entry], problem);

    public override string Declaration(Contract contract, string entry)
    {
        var table = entry == EntryNames.Scalar ? "program" : $"program.{entry}";
        return $"command = [\"./program-{entry}\"] under [{table}] in {ProgramBuild.Manifest}";
    }

    public override IReadOnlyList<EntrySearch> FindEntries(bool keepsRunner = false) =>
        [.. EntryNames.All.Where(Commands.ContainsKey).Select(entry => new EntrySearch(entry, Callable: true, []))];
}
