using Tkf91.Grader.Run;
using Tkf91.Runner;

namespace Tkf91.Grader.Build;

internal sealed record ManagedSubmission(string Kind, HostedCode Code) : BuiltSubmission(Kind, Code)
{
    public static ManagedSubmission Of(string kind, IReadOnlyList<string> assemblies, string folder, Courses.Course course) =>
        new(kind, new(entry => [Roles.Managed, entry, .. assemblies], [folder], course));

    public override string Declaration(string entry) =>
        $"public static (double LogScore, string AlignedA, string AlignedB) {EntryNames.MethodName(entry)}(string a, string b, double lambda, double mu, double t, double[] pi)";
}
