namespace Tkf91.Grader.Processes;

/// <summary>The parts of a Linux system that every confined process may read.</summary>
internal static class ReadablePaths
{
    // Not all of /usr, where containers often keep the work, nor all of the .NET folder, where tools are installed.
    private static readonly Lazy<string[]> System = new(() =>
        [
            .. from prefix in (string[])["/", "/usr", "/usr/local"]
            from name in (string[])["bin", "sbin", "lib", "lib64", "libexec", "include", "share"]
            select Path.Combine(prefix, name),
            .. ((string[])["dotnet", "host", "shared", "sdk", "packs"]).Select(name => Path.Combine(DotNet.Root, name)),
            .. ((string[])["ld.so.*", "java*", "python*", "perl"]).SelectMany(pattern =>
                Directory.GetFileSystemEntries("/etc", pattern)
            ),
            "/etc/alternatives",
            "/etc/localtime",
            "/etc/ssl/openssl.cnf",
            "/dev/zero",
            "/dev/random",
            "/dev/urandom",
            "/proc",
            "/sys/devices/system/cpu",
            "/sys/fs/cgroup",
        ]
    );

    /// <param name="hidden">
    /// Left out wherever they lie, as are the grader's own folder, its scratch folders and the user's home.
    /// </param>
    public static IEnumerable<string> Of(IEnumerable<string> toolFolders, IEnumerable<string> hidden)
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var secrets = Existing([.. hidden, AppContext.BaseDirectory, ScratchFolder.Root, home]);
        return Existing([.. System.Value, .. toolFolders]).SelectMany(path => Without(secrets, path));
    }

    private static string[] Existing(string[] paths) => [.. paths.Where(Path.Exists).Select(RealPath.Of).Distinct()];

    // Landlock can only allow, so a folder that holds a secret is allowed child by child.
    private static IEnumerable<string> Without(string[] secrets, string path) =>
        secrets.Contains(path) ? []
        : secrets.Any(secret => secret.StartsWith($"{path}/", StringComparison.Ordinal))
            ? new DirectoryInfo(path)
                .EnumerateFileSystemInfos()
                .Where(item => item.LinkTarget is null)
                .SelectMany(item => Without(secrets, item.FullName))
        : [path];
}
