namespace Tkf91.Grader.Build.Native;

/// <summary>The headers that come with the machine, which a submitted file of the same name must not hide.</summary>
internal static class SystemHeaders
{
    private static readonly string[] Folders = ["/usr/include", "/usr/include/x86_64-linux-gnu"];

    private static readonly HashSet<string> Standard =
    [
        "assert.h",
        "complex.h",
        "ctype.h",
        "errno.h",
        "fenv.h",
        "float.h",
        "inttypes.h",
        "limits.h",
        "locale.h",
        "malloc.h",
        "math.h",
        "omp.h",
        "signal.h",
        "stdalign.h",
        "stdarg.h",
        "stdbool.h",
        "stddef.h",
        "stdint.h",
        "stdio.h",
        "stdlib.h",
        "string.h",
        "time.h",
        "unistd.h",
        "wchar.h",
    ];

    private static readonly string[] TestFrameworks =
    [
        "gtest/gtest.h",
        "gmock/",
        "catch2/",
        "catch.hpp",
        "doctest",
        "benchmark/",
        "boost/test/",
        "cppunit/",
        "CUnit/",
        "criterion/",
        "check.h",
        "cmocka.h",
    ];

    /// <summary>
    /// These count as missing on every machine: their tests register themselves on loading, and would not link.
    /// </summary>
    public static bool IsOfTestFramework(string name) =>
        TestFrameworks.Any(start => name.StartsWith(start, StringComparison.Ordinal));

    public static bool IsStandard(string name) =>
        Standard.Contains(name) || !name.Contains('.') || name.EndsWith("intrin.h", StringComparison.Ordinal);

    public static bool Has(string name) =>
        IsStandard(name)
        || (SourcePath.Combine("", name) is { } inside && Folders.Any(folder => File.Exists($"{folder}/{inside}")));

    /// <summary>
    /// The right spelling of <c>Math.h</c> or <c>sys\types.h</c>. Null if there is nothing to correct.
    /// </summary>
    public static string? Respelled(string name)
    {
        var plain = name.Replace('\\', '/').ToLowerInvariant();
        var isKnown = (plain.Contains('.') && Has(plain)) || Portability.StandsInFor(plain);
        var worksAsWritten = name.Contains('.') && !name.Contains('\\') && Has(name);
        return plain != name && isKnown && !worksAsWritten ? plain : null;
    }
}
