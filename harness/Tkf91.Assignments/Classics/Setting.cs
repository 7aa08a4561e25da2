namespace Tkf91.Assignments.Classics;

internal enum SettingKind
{
    /// <summary>It takes no value, and is true if it is given.</summary>
    Switch,
    Integer,
    Number,

    /// <summary>With commas between them.</summary>
    Numbers,
    Text,
}

/// <summary>A flag of a tool. The setting <c>minLength</c> is the flag <c>--min-length</c>.</summary>
/// <param name="Default">Null for one that is missing unless it is given.</param>
internal sealed record Setting(string Name, SettingKind Kind, string Description, object? Default = null)
{
    /// <summary>For text, all that it may be. Letter case does not matter.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];
}
