namespace Tkf91.Grader.Build.Native;

/// <summary>What became of one entry. With nothing set, the submission does not have it.</summary>
internal sealed record EntryBuild(string Entry)
{
    public BuiltEntry? Built { get; init; }

    public SubmissionException? Failure { get; init; }

    /// <summary>Functions of its name that cannot be called as the contract says.</summary>
    public IReadOnlyList<Definition> Unfit { get; init; } = [];

    public bool IsAbsent => Built is null && Failure is null && Unfit.Count == 0;
}

/// <summary>An entry, linked with what it needs.</summary>
/// <param name="Objects">The first is the one that defines it.</param>
internal sealed record BuiltEntry(Definition Definition, IReadOnlyList<Compiled> Objects, NativeLibraryFile Library);
