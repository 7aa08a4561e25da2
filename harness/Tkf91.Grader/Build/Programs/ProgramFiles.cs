using System.Text;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build.Programs;

/// <summary>Lays out a program's files as they would lie on its author's machine, if that were this one.</summary>
internal static class ProgramFiles
{
    private static readonly HashSet<string> CodeExtensions =
    [
        "",
        ".sh",
        ".bash",
        ".zsh",
        ".command",
        ".env",
        ".mk",
        ".mak",
        ".make",
        ".inc",
        ".cmake",
        ".ninja",
        ".in",
        ".ac",
        ".am",
        ".m4",
        ".sub",
        ".guess",
        ".awk",
        ".sed",
        ".py",
        ".pl",
        ".pm",
        ".rb",
        ".r",
        ".jl",
        ".lua",
        ".js",
        ".mjs",
        ".php",
        ".tcl",
        ".c",
        ".cc",
        ".cpp",
        ".cxx",
        ".h",
        ".hh",
        ".hpp",
        ".java",
        ".rs",
        ".go",
        ".hs",
    ];

    /// <param name="files">With paths from the folder of the submission.toml.</param>
    /// <param name="entries">Those that share this folder, and so their build.</param>
    public static void Write(
        IEnumerable<SubmittedFile> files,
        IReadOnlyList<ProgramSettings> entries,
        string folder,
        Sandbox sandbox
    )
    {
        var isBuilt = entries[0].Build.Length > 0;
        var commands = string.Join(' ', entries.SelectMany(entry => entry.Command.Append(entry.Build)));
        var named = Words(commands).Select(Path.GetFileName).ToHashSet();

        // With one time for all, the order of writing cannot make a generated file look out of date.
        var written = DateTime.UtcNow.AddMinutes(-1);
        Directory.CreateDirectory(folder);
        foreach (var file in files.Where(file => !(isBuilt && IsStale(file))))
        {
            var path = Path.Combine(folder, file.Path);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            if (file.IsFolder)
                continue;

            var isCode = IsCode(file) || named.Contains(file.Name);
            File.WriteAllBytes(path, isCode ? ForThisMachine(file.Content, sandbox) : file.Content);
            File.SetLastWriteTimeUtc(path, IsCompiled(file.Content) ? DateTime.UnixEpoch.AddDays(1) : written);
        }

        MakeRunnable(folder);
    }

    /// <summary>Archives and platforms lose file modes, so every file gets the right to be run.</summary>
    public static void MakeRunnable(string folder)
    {
        if (OperatingSystem.IsWindows())
            return;

        foreach (var file in ScratchFolder.FilesUnder(folder).Where(file => file.Exists))
            file.UnixFileMode |= UnixFileMode.UserRead | UnixFileMode.UserExecute;
    }

    /// <summary>The words of shell commands, roughly: good enough to see which files they name.</summary>
    public static string[] Words(string commands) =>
        commands.Split([.. " \t\n\"';&|()<>"], StringSplitOptions.RemoveEmptyEntries);

    // These remember the student's machine, and would stop the build or be taken for up to date.
    private static bool IsStale(SubmittedFile file) =>
        file.Extension == ".o" || file.Name == "CMakeCache.txt" || file.IsIn("cmakefiles");

    // For Linux, macOS (one processor or several) and Windows, and a static library. Dated back, they are built anew.
    private static bool IsCompiled(ReadOnlySpan<byte> content) =>
        content
            is [0x7F, (byte)'E', (byte)'L', (byte)'F', ..]
                or [0xCF, 0xFA, 0xED, 0xFE, ..]
                or [0xCA, 0xFE, 0xBA, 0xBE, ..]
                or [(byte)'M', (byte)'Z', _, 0, ..]
        || content.StartsWith("!<arch>"u8);

    private static bool IsCode(SubmittedFile file) =>
        CodeExtensions.Contains(file.Extension)
        || file.Name.StartsWith("makefile", StringComparison.OrdinalIgnoreCase)
        || file.Name.Equals("CMakeLists.txt", StringComparison.OrdinalIgnoreCase)
        || file.Content is [(byte)'#', (byte)'!', ..] or [0xEF, 0xBB, 0xBF, (byte)'#', (byte)'!', ..];

    private static byte[] ForThisMachine(byte[] content, Sandbox sandbox)
    {
        if (content is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])
            content = Encoding.UTF8.GetBytes(TextFile.Decode(content));
        if (content.Contains((byte)0))
            return content;

        // Latin-1 keeps every byte as it is, whatever the encoding.
        var withoutMark = content is [0xEF, 0xBB, 0xBF, ..] ? content[3..] : content;
        var text = Encoding.Latin1.GetString(withoutMark).Replace("\r\n", "\n");
        return Encoding.Latin1.GetBytes(WithInterpreterFromHere(text, sandbox));
    }

    // A first line such as #!/opt/homebrew/bin/bash names a place on the student's machine. Through env, an
    // interpreter that lies elsewhere here is found, and one that is missing is named.
    private static string WithInterpreterFromHere(string script, Sandbox sandbox)
    {
        if (!script.StartsWith("#!", StringComparison.Ordinal))
            return script;

        var firstLine = script.Split('\n', 2)[0];
        if (Words(firstLine[2..]) is not [['/', ..] interpreter, ..] || File.Exists(interpreter))
            return script;

        var name = Path.GetFileName(interpreter);
        var rest = script[(script.IndexOf(interpreter, StringComparison.Ordinal) + interpreter.Length)..];
        return $"#!{sandbox.Find(name) ?? $"/usr/bin/env -S {name}"}{rest}";
    }
}
