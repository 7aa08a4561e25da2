using System.IO.Compression;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Handout;

namespace Tkf91.Grader.Export;

/// <summary>The zip archives that go to a platform.</summary>
internal static class Bundles
{
    // A zip keeps a file's Unix mode in the upper half of its attributes.
    private const int RegularFile = 0x8000;
    private const int Readable = 0b110_100_100;
    private const int Executable = 0b111_101_101;

    public static byte[] Autograder(Course course) =>
        Zip([
            new("setup.sh", Templates.Render("gradescope-setup", new { })),
            new("run_autograder", Templates.Render("gradescope-run", new { })),
            .. ToolCopy.Files("tool", course, withHidden: true),
        ]);

    public static byte[] Zip(IEnumerable<OutputFile> files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var file in files)
            {
                var entry = zip.CreateEntry(file.Path);
                var permissions = file.IsExecutable ? Executable : Readable;
                entry.ExternalAttributes = (RegularFile | permissions) << 16;
                using var content = entry.Open();
                content.Write(file.Content);
            }
        }

        return bytes.ToArray();
    }
}
