using Tkf91.Grader.Records;
using Tkf91.Runner;

namespace Tkf91.Grader.Build;

/// <summary>A built submission, with what the search for its entries found.</summary>
internal sealed record Prepared(BuiltSubmission Built, IReadOnlyList<EntrySearch> Searches)
{
    /// <inheritdoc cref="BuiltSubmission.FindEntries"/>
    public static Prepared Of(BuiltSubmission built, bool keepsRunner = false) =>
        new(built, built.FindEntries(keepsRunner));

    public EntrySearch? SearchFor(string entry) => Searches.FirstOrDefault(search => search.Entry == entry);

    public Prepared WithNote(Finding note) => this with { Built = Built with { Notes = [note, .. Built.Notes] } };
}
