namespace Tkf91.Runner.Entries;

/// <summary>As much of a method as both its source and its assembly tell at a glance.</summary>
/// <param name="Type">With its namespace.</param>
/// <param name="HasShape">Whether it takes as many arguments as an entry does.</param>
internal sealed record MethodOutline(string Type, string Name, bool HasShape, bool IsPublicAndStatic)
{
    /// <summary>The type that holds top-level statements.</summary>
    public const string TopLevelType = "Program";

    public string FullName => $"{Type}.{Name}";
}
