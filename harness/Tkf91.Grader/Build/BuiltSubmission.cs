using Tkf91.Grader.Reports;
using Tkf91.Grader.Run;
using Tkf91.Runner;

namespace Tkf91.Grader.Build;

/// <summary>A submission that is ready to run.</summary>
/// <param name="Kind">In words, such as "C# sources".</param>
internal abstract record BuiltSubmission(string Kind, HostedCode Code)
{
    /// <summary>What the build noticed that costs nothing.</summary>
    public IReadOnlyList<Finding> Notes { get; init; } = [];

    /// <summary>Null if the compiler that judges warnings did not see the code.</summary>
    public IReadOnlyList<CompilerMessage>? Warnings { get; init; }

    /// <summary>Why <see cref="Warnings"/> is null.</summary>
    public string WhyNoWarnings { get; init; } = "the grader did not compile the code";

    /// <summary>How an entry must be declared, for a message to one who got it wrong.</summary>
    public abstract string Declaration(string entry);

    public virtual InstructionSet Needs(string entry) => InstructionSets.ClaimedBy(entry);

    /// <exception cref="Intake.SubmissionException">It cannot even be loaded.</exception>
    public virtual IReadOnlyList<EntrySearch> FindEntries() => Code.FindEntries();
}

internal sealed record ManagedSubmission(string Kind, HostedCode Code) : BuiltSubmission(Kind, Code)
{
    public static ManagedSubmission Of(string kind, IReadOnlyList<string> assemblies, string folder, Courses.Course course) =>
        new(kind, new(entry => [Roles.Managed, entry, .. assemblies], [folder], course));

    public override string Declaration(string entry) =>
        $"public static (double LogScore, string AlignedA, string AlignedB) {EntryNames.MethodName(entry)}(string a, string b, double lambda, double mu, double t, double[] pi)";
}

internal sealed record ProgramSubmission(HostedCode Code, IReadOnlyList<string> Command) : BuiltSubmission("a program", Code)
{
    public override string Declaration(string entry) => "a function in C, C++ or C#; a program counts as the scalar entry";

    public override IReadOnlyList<EntrySearch> FindEntries() => [new(EntryNames.Scalar, true, [])];
}
