using Tkf91.Grader.Input;

namespace Tkf91.Grader.Seam;

/// <summary>Finds the answer to a problem in all that a program printed.</summary>
internal delegate Outcome OutputReader(string output, Problem problem);

/// <summary>For programs that are started once for each problem, take it as flags, and print as they please.</summary>
internal interface IProgramFlags
{
    /// <summary>The keys of <c>submission.toml</c> that say how to read the output.</summary>
    IReadOnlyList<string> Settings { get; }

    /// <summary>Commented-out lines on those keys, for a draft of that file.</summary>
    IReadOnlyList<string> DraftHints { get; }

    IReadOnlyList<string> Flags(Problem problem);

    /// <param name="keyOf">The full key under which one entry has a setting. Null if it has none.</param>
    /// <exception cref="InputException">A setting has a mistake.</exception>
    OutputReader Reader(TomlFile manifest, Func<string, string?> keyOf);
}
