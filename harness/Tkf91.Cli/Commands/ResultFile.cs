using System.CommandLine;
using Tkf91.Grader;
using Tkf91.Grader.Common;

namespace Tkf91.Cli.Commands;

/// <summary>An option that names a file to write.</summary>
/// <param name="firstCharacters">Every file of this kind starts with one of them.</param>
internal sealed class ResultFile(string name, string description, params char[] firstCharacters)
{
    public Option<string> Option { get; } = new(name) { Description = description, HelpName = "file" };

    /// <summary>
    /// Fails now, and not after the work, if the file cannot be written. With its name forgotten the option takes an
    /// input's, so a file of another kind is never replaced.
    /// </summary>
    public void Prepare(ParseResult parsed)
    {
        if (parsed.GetValue(Option) is not { } path)
            return;
        if (path is "" or ['-', ..] || Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            throw new InputException($"{name} needs the name of a file to write, and '{path}' is none.");

        var file = new FileInfo(path);
        if (!file.Exists)
            WholeFile.PrepareFolder(file.DirectoryName!);
        else if (file is { Length: > 0, LinkTarget: null } && !firstCharacters.Contains((char)FirstByte(file)))
            throw new InputException($"{name} would replace {path}, which is another kind of file; name a new one.");
    }

    /// <summary>Gives the path. The file is written in place, since it may be a pipe or a device.</summary>
    public string Write(ParseResult parsed, string text)
    {
        var path = parsed.GetRequiredValue(Option);
        File.WriteAllText(path, text);
        return path;
    }

    private static int FirstByte(FileInfo file)
    {
        using var stream = file.OpenRead();
        return stream.ReadByte();
    }
}
