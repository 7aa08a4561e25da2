using Tkf91.Grader.Hosting;
using Tkf91.Grader.Records;
using Tkf91.Runner;

namespace Tkf91.Grader.Build;

/// <summary>A submission that is ready to run.</summary>
/// <param name="Kind">In words, such as "C# sources".</param>
internal abstract record BuiltSubmission(string Kind, HostedCode Code)
{
    /// <summary>What the build noticed that costs nothing.</summary>
    public IReadOnlyList<Finding> Notes { get; init; } = [];

    /// <summary>By entry: why it is there but could not be built, while another could.</summary>
    public IReadOnlyDictionary<string, SubmissionException> Failures { get; init; } =
        new Dictionary<string, SubmissionException>();

    /// <summary>The paths of the submitted files that the entries need, starting with those that declare one.</summary>
    public IReadOnlyList<string> NeededFiles { get; init; } = [];

    /// <summary>Which compilers and standards built C or C++ sources, in words.</summary>
    public string? Compiler { get; init; }

    /// <summary>Whether the grader compiled it.</summary>
    public bool IsFromSources { get; init; }

    /// <summary>Null if the compiler that judges warnings did not see the code.</summary>
    public IReadOnlyList<CompilerMessage>? Warnings { get; init; }

    /// <summary>Why <see cref="Warnings"/> is null.</summary>
    public string WhyNoWarnings { get; init; } = "the grader did not compile the code";

    /// <summary>Whether a process is started for each call, which is then part of its time.</summary>
    public bool StartsAnew { get; init; }

    /// <summary>How an entry must be declared, for a message to one who got it wrong.</summary>
    public abstract string Declaration(Contract contract, string entry);

    public virtual InstructionSet Needs(string entry) => InstructionSets.ClaimedBy(entry);

    /// <inheritdoc cref="HostedCode.FindEntries"/>
    public virtual IReadOnlyList<EntrySearch> FindEntries(bool keepsRunner = false) => Code.FindEntries(keepsRunner);
}
