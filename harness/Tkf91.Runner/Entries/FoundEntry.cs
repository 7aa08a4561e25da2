namespace Tkf91.Runner.Entries;

/// <summary>The result of looking for an entry, and the way to call it if it was found.</summary>
internal sealed record FoundEntry(EntrySearch Search, Func<EntryCall>? Bind);
