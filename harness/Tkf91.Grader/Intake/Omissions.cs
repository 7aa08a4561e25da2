using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Intake;

/// <summary>What was left out of a submission. However many files that is, each reason gets one note.</summary>
internal sealed class Omissions
{
    private const int NamesInNote = 3;

    private readonly Dictionary<string, string> reasons = [];

    /// <summary>
    /// Why something that may have been the work could not be read. It counts if nothing else is there.
    /// </summary>
    public SubmissionException? Refusal { get; private set; }

    /// <param name="reason">The start of the note, which goes on with the paths. A path keeps its first.</param>
    public void Add(string path, string reason) => reasons.TryAdd(path, reason);

    public void Suspect(string message) => Refusal ??= new("unreadable", message);

    public List<Finding> Notes() => [.. reasons.GroupBy(one => one.Value, one => one.Key).Select(Note)];

    private static Finding Note(IGrouping<string, string> paths)
    {
        var first = paths
            .OrderBy(path => path.Count('/'))
            .ThenBy(path => path, StringComparer.Ordinal)
            .Take(NamesInNote);
        var names = string.Join(", ", first.Select(path => SafeText.Shorten(path, 100)));
        var unnamed = paths.Count() - NamesInNote;
        var more = unnamed > 0 ? $" and {unnamed:N0} more" : "";
        return Finding.Note("file-left-out", $"{paths.Key}: {names}{more}.");
    }
}
