using Tkf91.Grader.Build.Binding;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Hosting;
using Tkf91.Runner;
using Tkf91.Runner.Entries;

namespace Tkf91.Grader.Build;

/// <summary>A submission whose entries are .NET methods.</summary>
/// <param name="AssemblyFiles">All that the runner loads.</param>
internal sealed record ManagedSubmission(string Kind, HostedCode Code, IReadOnlyList<string> AssemblyFiles)
    : BuiltSubmission(Kind, Code)
{
    /// <param name="placeOf">Where the runner is to look for an entry: see <see cref="ManagedEntries.Within"/>.</param>
    public static ManagedSubmission Of(
        string kind,
        Func<string, string> placeOf,
        IReadOnlyList<string> assemblies,
        string folder,
        Course course
    )
    {
        string[] places = [.. course.Contract.Entries().Select(placeOf)];
        var code = new HostedCode(entry => [Roles.Managed, entry, .. places, .. assemblies], [folder], course);
        return new(kind, code, assemblies);
    }

    public override string Declaration(Contract contract, string entry) => CSharpText.Declaration(contract, entry);
}
