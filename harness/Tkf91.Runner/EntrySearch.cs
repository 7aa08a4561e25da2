namespace Tkf91.Runner;

/// <summary>What the search for one entry found.</summary>
/// <param name="Entry">One of <see cref="EntryNames.All"/>.</param>
/// <param name="Callable">Whether one function is plainly meant, and can be called.</param>
/// <param name="Candidates">
/// The declarations that seem meant for this entry, each with its fault. For a callable .NET entry, its full name.
/// </param>
internal sealed record EntrySearch(string Entry, bool Callable, string[] Candidates)
{
    /// <summary>For a callable entry: its declaration, if that departs from the contract, with how it does.</summary>
    public string[] Departures { get; init; } = [];
}
