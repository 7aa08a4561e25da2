namespace Tkf91.Grader.Build.Native;

/// <summary>A program or library of a CMake project, to which later commands add.</summary>
/// <param name="IsDefault">Whether it is built when nothing in particular is asked for.</param>
internal sealed record CMakeTarget(CMakeScope Scope, bool IsDefault)
{
    public bool IsProgram { get; init; }

    public string? OutputName { get; set; }

    public string OutputFolder { get; set; } = ".";

    public List<string> Sources { get; init; } = [];

    public List<string> Libraries { get; } = [];

    public List<string> Flags { get; } = [];

    /// <summary>For the targets that link it.</summary>
    public List<string> FlagsForUsers { get; } = [];

    /// <param name="reach">One of <c>PUBLIC</c>, <c>PRIVATE</c> and <c>INTERFACE</c>.</param>
    public void Add(List<string> flags, string reach)
    {
        if (reach != "INTERFACE")
            Flags.AddRange(flags);
        if (reach != "PRIVATE")
            FlagsForUsers.AddRange(flags);
    }
}
