using System.Runtime.InteropServices;

namespace Tkf91.Runner.Containment;

/// <summary>
/// Limits which files a thread can open. It also bars tracing, or reading the memory of, any process outside.
/// </summary>
internal static unsafe class Landlock
{
    /// <summary>From this version on, Landlock itself keeps signals inside the sandbox.</summary>
    public const int SignalsVersion = 6;

    /// <summary>From this version on, it covers truncating a file by name.</summary>
    public const int TruncateVersion = 3;

    private const int CreateRuleset = 444;
    private const int AddRule = 445;
    private const int RestrictSelf = 446;

    private const int AskVersion = 1;
    private const int PathBeneath = 1;
    private const int PathOnly = 0x20_0000;

    private const ulong Execute = 1;
    private const ulong WriteFile = 2;
    private const ulong ReadFile = 4;
    private const ulong ReadFolder = 8;
    private const ulong Truncate = 1 << 14;

    private const ulong MakeDevices = (1 << 6) | (1 << 11);
    private const ulong ScopeSocketsAndSignals = 3;

    /// <summary>The kernel's version of Landlock, or 0 where the sandbox cannot be had.</summary>
    public static int Version =>
        OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture == Architecture.X64
            ? (int)Math.Max(0, Libc.syscall(CreateRuleset, 0, 0, AskVersion))
            : 0;

    public static void Restrict(int version, IEnumerable<string> readable, string writable)
    {
        var known = KnownRights(version);
        var scopes = version >= SignalsVersion ? ScopeSocketsAndSignals : 0;

        // A struct landlock_ruleset_attr: the rights to files and to the network that are withheld, and the scopes.
        var attributes = stackalloc[] { known, 0UL, scopes };
        var ruleset = Libc.Checked(
            Libc.syscall(CreateRuleset, (long)attributes, 3 * sizeof(ulong)),
            "landlock_create_ruleset"
        );

        foreach (var path in readable)
            Allow(ruleset, path, Execute | ReadFile | (Directory.Exists(path) ? ReadFolder : 0));
        Allow(ruleset, "/dev/null", known & (ReadFile | WriteFile | Truncate));
        Allow(ruleset, writable, known & ~MakeDevices);
        Libc.Checked(Libc.syscall(RestrictSelf, ruleset), "landlock_restrict_self");
    }

    /// <summary>All the rights to files that a version knows. Each new one has taken the next bit.</summary>
    private static ulong KnownRights(int version)
    {
        var count = version switch
        {
            1 => 13,
            2 => 14,
            3 or 4 => 15,
            _ => 16,
        };
        return (1UL << count) - 1;
    }

    private static void Allow(long ruleset, string path, ulong access)
    {
        var descriptor = Libc.open(path, PathOnly | Libc.CloseOnExec);
        if (descriptor < 0)
            return;

        var rule = stackalloc[] { access, (ulong)descriptor };
        Libc.Checked(Libc.syscall(AddRule, ruleset, PathBeneath, (long)rule), $"landlock_add_rule {path}");
        _ = Libc.close(descriptor);
    }
}
