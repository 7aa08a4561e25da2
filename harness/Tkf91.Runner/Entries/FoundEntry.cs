namespace Tkf91.Runner.Entries;

/// <summary>The result of looking for an entry, and the way to call it if it was found.</summary>
internal sealed record FoundEntry(EntrySearch Search, Func<EntryCall>? Bind)
{
    /// <summary>Is told the arguments of a batch of calls before the first of them is made.</summary>
    public Action<List<object?[]>>? Announce { get; init; }
}
