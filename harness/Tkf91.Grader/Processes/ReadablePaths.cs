namespace Tkf91.Grader.Processes;

/// <summary>The parts of a Linux system that every confined process may read.</summary>
internal static class ReadablePaths
{
    // Not all of /usr, where containers often keep the work, nor all of the .NET folder, where tools are installed.
    private static readonly string[] Prefixes = ["/", "/usr", "/usr/local"];
    private static readonly string[] UnderPrefixes = ["bin", "sbin", "lib", "lib64", "libexec", "include", "share"];
    private static readonly string[] UnderDotNet = ["dotnet", "host", "shared", "sdk", "packs"];

    private static readonly string[] PatternsUnderEtc = ["ld.so.*", "java*", "python*", "perl"];
    private static readonly string[] Others =
    [
        "/etc/alternatives",
        "/etc/localtime",
        "/etc/ssl/openssl.cnf",
        "/dev/zero",
        "/dev/random",
        "/dev/urandom",
        "/proc",
        "/sys/devices/system/cpu",
        "/sys/fs/cgroup",
    ];

    private static readonly Lazy<string[]> SystemPaths = new(FindSystemPaths);

    /// <param name="hidden">
    /// Left out wherever they lie, as are the grader's own folder, its scratch folders and the user's home.
    /// </param>
    public static IEnumerable<string> Of(IEnumerable<string> toolFolders, IEnumerable<string> hidden)
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var secrets = Existing([.. hidden, AppContext.BaseDirectory, ScratchFolder.Root, home]);
        return Existing([.. SystemPaths.Value, .. toolFolders]).SelectMany(path => Without(secrets, path));
    }

    private static string[] FindSystemPaths() =>
        [
            .. Prefixes.SelectMany(prefix => UnderPrefixes.Select(name => Path.Combine(prefix, name))),
            .. UnderDotNet.Select(name => Path.Combine(DotNet.Root, name)),
            .. PatternsUnderEtc.SelectMany(pattern => Directory.GetFileSystemEntries("/etc", pattern)),
            .. Others,
        ];

    private static string[] Existing(string[] paths) => [.. paths.Where(Path.Exists).Select(RealPath.Of).Distinct()];

    // Landlock can only allow, so a folder that holds a secret is allowed child by child.
    private static IEnumerable<string> Without(string[] secrets, string path)
    {
        if (secrets.Contains(path))
            return [];

        var holdsSecret = secrets.Any(secret => secret.StartsWith($"{path}/", StringComparison.Ordinal));
        if (!holdsSecret)
            return [path];

        var children = new DirectoryInfo(path).EnumerateFileSystemInfos().Where(item => item.LinkTarget is null);
        return children.SelectMany(item => Without(secrets, item.FullName));
    }
}
