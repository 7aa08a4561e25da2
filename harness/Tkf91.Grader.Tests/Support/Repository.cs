using System.Reflection;

namespace Tkf91.Grader.Tests;

internal static class Repository
{
    private static readonly string Root = typeof(Repository)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(item => item.Key == "RepositoryRoot")
        .Value;

    public static string At(string relative) => Path.GetFullPath(Path.Combine(Root, relative));
}
