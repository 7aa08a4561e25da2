using Tkf91.Grader.Run;
using Tkf91.Runner;

namespace Tkf91.Grader.Build;

internal sealed record ProgramSubmission(HostedCode Code, IReadOnlyList<string> Command) : BuiltSubmission("a program", Code)
{
    /// <summary>By entry: the full path of the built file that its command runs. An entry that an installed interpreter runs has none.</summary>
    public IReadOnlyDictionary<string, string> Binaries { get; init; } = new Dictionary<string, string>();

    /// <summary>The command that makes one call of an entry, for a student to paste.</summary>
    public string CommandLine(string flags) => $"{string.Join(' ', Command)} {flags}";

    public override string Declaration(string entry) => "a function in C, C++ or C#; a program counts as the scalar entry";

    public override IReadOnlyList<EntrySearch> FindEntries() => [new(EntryNames.Scalar, true, [])];
}
