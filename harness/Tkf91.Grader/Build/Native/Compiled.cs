namespace Tkf91.Grader.Build.Native;

/// <summary>What came of compiling a unit for one instruction set.</summary>
internal sealed record Compiled(Unit Unit, Recipe Recipe, InstructionSet Set, string Log)
{
    /// <summary>Null if it failed.</summary>
    public ObjectFile? Object { get; init; }

    public string ObjectPath { get; init; } = "";

    /// <summary>The submitted files that the compiler read.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>Whether it included a header of which only a part is here, such as <c>windows.h</c>.</summary>
    public bool HasPartialHeader { get; init; }

    public IReadOnlyList<CompilerMessage> Messages { get; init; } = [];

    /// <summary>Why it failed, or why parts of it had to be cut out.</summary>
    public SubmissionException? Failure { get; init; }

    /// <summary>The functions and includes that were cut out so that the rest compiles.</summary>
    public IReadOnlyList<string> CutOut { get; init; } = [];

    /// <summary>
    /// By the symbol that an object uses in place of a function that was cut out: that function's errors.
    /// </summary>
    public Dictionary<string, SubmissionException> CutFailures { get; init; } = [];

    /// <summary>Whether the first way to compile it failed.</summary>
    public bool IsFallback { get; init; }

    public IEnumerable<CompilerMessage> Errors => Messages.Where(message => message.IsError);

    public bool LacksHeader => Errors.Any(Salvage.IsMissingHeader);

    public bool NeedsWiderSet =>
        Object is null && Array.Exists(["target feature", "target specific option", "needs isa option"], Log.Contains);

    public Symbol? Definition(string name) => Object?.Definition(name);

    public bool DefinesStrongly(string name) => Definition(name)?.Linkage == Linkage.Strong;
}
