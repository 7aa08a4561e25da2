namespace Tkf91.Grader.Build.CSharp;

/// <summary>Says why code that builds for its author lacks a package here.</summary>
internal static class MissingPackages
{
    private static readonly string[] UnknownName = ["CS0103", "CS0234", "CS0246", "CS1061"];

    /// <summary>Null where no package can be to blame.</summary>
    /// <param name="wanted">Those that the entry's project names.</param>
    public static string? Advice(
        IReadOnlyList<CompilerMessage> errors,
        IEnumerable<string> wanted,
        string[] unknownNamespaces,
        IReadOnlyList<string> allowed
    )
    {
        var allowedNames = allowed.Select(Packages.NameOf).ToList();
        var refused = wanted.Except(allowedNames, StringComparer.OrdinalIgnoreCase).ToList();
        var unknown = errors.Where(IsAboutUnknownName).ToList();
        var rule =
            allowed.Count == 0
                ? "this course allows none"
                : $"this course allows only {string.Join(", ", allowedNames)}";
        if (unknown.Count > 0 && refused.Count > 0)
        {
            var named = refused.FindAll(package => unknown.Exists(error => NamesPartOf(package, error)));
            var missing = string.Join(", ", named.Count > 0 ? named : refused);
            return $"The NuGet package {missing} is missing here, since {rule}.";
        }

        // Without a project file, an unknown namespace is the only sign of one.
        return unknownNamespaces is [var first, ..]
            ? $"If {first} is from a NuGet package, it is missing here since {rule}."
            : null;
    }

    private static bool IsAboutUnknownName(CompilerMessage error) =>
        UnknownName.Any(id => error.Text.StartsWith(id, StringComparison.Ordinal));

    private static bool NamesPartOf(string package, CompilerMessage error) =>
        package.Split('.').Any(part => error.Text.Contains($"'{part}'"));
}
