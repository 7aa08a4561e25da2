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

    private const int CreateRuleset = 444,
        AddRule = 445,
        RestrictSelf = 446;
    private const int PathOnly = 0x20_0000,
        CloseOnExec = 0x8_0000;
    private const ulong Execute = 1,
        WriteFile = 2,
        ReadFile = 4,
        ReadFolder = 8,
        Truncate = 1 << 14;
    private const ulong MakeDevices = (1 << 6) | (1 << 11);
    private const ulong ScopeSocketsAndSignals = 3;

    /// <summary>The kernel's version of Landlock, or 0 where the sandbox cannot be had.</summary>
    public static int Version =>
        OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture == Architecture.X64
            ? (int)Math.Max(0, Libc.syscall(CreateRuleset, 0, 0, 1))
            : 0;

    public static void Restrict(int version, IEnumerable<string> readable, string writable)
    {
        var known =
            (
                1UL
                << version switch
                {
                    1 => 13,
                    2 => 14,
                    3 or 4 => 15,
                    _ => 16,
                }
            ) - 1;
        var attributes = stackalloc[] { known, 0UL, version >= SignalsVersion ? ScopeSocketsAndSignals : 0 };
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

    private static void Allow(long ruleset, string path, ulong access)
    {
        var descriptor = Libc.open(path, PathOnly | CloseOnExec);
        if (descriptor < 0)
            return;

        var rule = stackalloc[] { access, (ulong)descriptor };
        Libc.Checked(Libc.syscall(AddRule, ruleset, 1, (long)rule), $"landlock_add_rule {path}");
        _ = Libc.close(descriptor);
    }
}
