using Tkf91.Grader.Common;

namespace Tkf91.Grader.Seam;

/// <summary>The assignments that a course can choose from.</summary>
internal sealed class Catalog(params IReadOnlyList<Assignment> assignments)
{
    public IReadOnlyList<Assignment> All => assignments;

    /// <summary>The one that is meant where none is named.</summary>
    public Assignment Default => assignments[0];

    /// <summary>Null if there is no such assignment.</summary>
    public Assignment? Find(string? id) =>
        id is null
            ? Default
            : assignments.FirstOrDefault(one => one.Id.Equals(id.Trim(), StringComparison.OrdinalIgnoreCase));

    /// <param name="source">The file or the option that names it.</param>
    public Assignment Named(string? id, string source) =>
        Find(id) ?? throw new InputException($"{source} {Complaint(id!)}");

    /// <summary>What to say of an ID that names nothing, as the end of a sentence.</summary>
    public string Complaint(string id)
    {
        var closest = Spelling.Closest(id, assignments.Select(one => one.Id));
        return $"is \"{id}\", which is no assignment. Did you mean \"{closest}\"? tkf91 assignments lists them all.";
    }
}
