using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build.Programs;

/// <summary>Finds the machine code that a command runs.</summary>
internal static class ProgramBinary
{
    private const int LongestScript = 1 << 16;

    /// <summary>The command's own program, or else the one built program that it or its script names.</summary>
    public static string? Find(IReadOnlyList<string> command, string folder)
    {
        if (Direct(command, folder) is { } direct)
            return direct;

        var named = OwnFiles(ProgramFiles.Words(string.Join(' ', command)), folder);
        var scripts = named.Where(file => new FileInfo(file).Length <= LongestScript && !IsMachineCode(file));
        var namedByScripts = OwnFiles(scripts.SelectMany(file => ProgramFiles.Words(File.ReadAllText(file))), folder);
        var binaries = named.Union(namedByScripts).Where(IsMachineCode).ToList();
        return binaries is [var only] ? only : null;
    }

    /// <summary>Null unless the first word of the command is a built program.</summary>
    public static string? Direct(IReadOnlyList<string> command, string folder) =>
        OwnFiles([command[0], $"{command[0]}.exe"], folder).Find(IsMachineCode);

    // The grader reads these unconfined, so no link may lead it out of the folder. A pipe has no length.
    private static List<string> OwnFiles(IEnumerable<string> words, string folder)
    {
        var inside = RealPath.Of(folder) + Path.DirectorySeparatorChar;
        return
        [
            .. words
                .Select(WithoutLeadingVariable)
                .Where(word => !word.Contains('\0') && File.Exists(Path.Combine(folder, word)))
                .Select(word => RealPath.Of(Path.Combine(folder, word)))
                .Where(path => path.StartsWith(inside, StringComparison.Ordinal))
                .Where(path => new FileInfo(path) is { Exists: true, LinkTarget: null, Length: > 0 })
                .Distinct(),
        ];
    }

    // A script finds its neighbours as $HERE/program, or as $(dirname $0)/program, whose last word is /program.
    private static string WithoutLeadingVariable(string word) =>
        word is ['$' or '/', ..] ? word[(word.IndexOf('/') + 1)..] : word;

    private static bool IsMachineCode(string file)
    {
        using var stream = File.OpenRead(file);
        var start = new byte[4];
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);

        // The formats of Linux, Windows and macOS.
        return start
            is [0x7F, (byte)'E', (byte)'L', (byte)'F']
                or [(byte)'M', (byte)'Z', _, 0]
                or [0xCF, 0xFA, 0xED, 0xFE];
    }
}
