using Tkf91.Grader.Input;

namespace Tkf91.Grader.Seam;

/// <summary>
/// What a course may decide about an assignment's judge. Make it a record: a stored run is used again only while
/// <see cref="object.ToString"/> gives the same.
/// </summary>
internal interface IRules
{
    /// <summary>Its lines under <c>[judging]</c> in a new course file, with a comment on each.</summary>
    string Defaults { get; }

    /// <summary>The assignment as a course wants it.</summary>
    /// <param name="fileWith">The course's file if it has that key, and otherwise the defaults.</param>
    Assignment Apply(Func<string, TomlFile> fileWith);
}
