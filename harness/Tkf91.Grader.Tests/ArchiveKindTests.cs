using System.IO.Hashing;
using System.Text;
using Tkf91.Grader.Export.Feedback;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using static Tkf91.Grader.Tests.Rosters;

namespace Tkf91.Grader.Tests;

/// <summary>Archives as the usual tools write them.</summary>
public sealed class ArchiveKindTests : IDisposable
{
    private static readonly string Source = string.Join(
        '\n',
        Enumerable.Range(0, 3000).Select(line => $"// {line * line}")
    );

    private readonly ScratchFolder folder = new();

    public ArchiveKindTests()
    {
        folder.Write("w/a.c", Encoding.UTF8.GetBytes(Source));
        folder.Write("w/größe.h", "h"u8.ToArray());
        folder.Write("w/empty.txt", []);
    }

    public void Dispose() => folder.Dispose();

    [SkippableTheory]
    [InlineData("7z", "7z a -snl x.7z w")]
    [InlineData("7z", "7z a -snl -ms=off -m0=PPMd x.7z w && mv x.7z x.zip")]
    [InlineData("7z", "7z a -snl -mm=LZMA x.zip w")]
    [InlineData("7z", "7z a -snl -mm=Deflate64 x.zip w")]
    [InlineData("zip", "zip -ry -Z bzip2 x.zip w")]
    [InlineData("zip", "zip -r - w -x w/cc | cat > x.pdf")]
    [InlineData("xz", "tar cJf x.tar.xz w")]
    [InlineData("bzip2", "tar cjf x.tbz w")]
    [InlineData("tar", "tar --format=v7 -czf x.gz w")]
    [InlineData("zstd", "tar --zstd -cf x w")]
    [InlineData("xz", "tar czf y.tgz w && xz < y.tgz > x.tgz.xz")]
    public void Each_kind_is_read_whatever_its_name(string tool, string command)
    {
        var read = Unwrap(new("student", Pack(tool, $"ln -s a.c w/link.txt && ln -s /usr/bin/cc w/cc && {command}")));

        Assert.Equal("w/a.c w/empty.txt w/größe.h w/link.txt", Paths(read));
        var texts = read.Files.Where(file => !file.IsFolder).Select(file => Encoding.UTF8.GetString(file.Content));
        Assert.Equal([Source, "", "h", Source], texts);
    }

    [Fact]
    public void A_rar_and_single_compressed_sources_are_read()
    {
        var rar = Packer.Rar([new("w/a.c", "a"), new("w/b.c", "b")]);
        folder.Write("class/renamed.zip", rar);
        folder.Write("class/damaged.rar", [.. rar.Select(code => code == 'b' ? (byte)'x' : code)]);
        folder.Write("class/single/a.c.gz", Packer.Compress(".gz", [1]));
        folder.Write("class/single/a.h.bz2", Packer.Compress(".bz2", [2]));

        Assert.Equal(
            "damaged: unreadable | renamed: w/a.c w/b.c | single: a.c a.h",
            Describe(ClassFolder.All(folder.Combine("class"), "reports"))
        );
    }

    [Fact]
    public void A_link_in_a_rar_does_not_hide_what_follows_it()
    {
        // RAR 5. All its numbers are below 128, and so take one byte.
        static byte[] Block(byte[] fields) =>
            [.. Crc32.Hash([(byte)fields.Length, .. fields]), (byte)fields.Length, .. fields];
        byte[] toCompiler = [7, 5, 1, 0, 3, .. "/cc"u8];
        byte[] rar =
        [
            .. "Rar!\u001A\a\u0001\0"u8,
            .. Block([1, 0, 0]),
            .. Block([2, 3, (byte)toCompiler.Length, 0, 4, 0, 0, .. Crc32.Hash([]), 0, 1, 2, .. "cc"u8, .. toCompiler]),
            .. Block([2, 2, 1, 4, 1, 0, .. Crc32.Hash("x"u8), 0, 1, 3, .. "a.c"u8]),
            .. "x"u8,
            .. Block([5, 0, 0]),
        ];

        var read = Unwrap(new("student", folder.Write("x.rar", rar)));

        Assert.Equal("x"u8.ToArray(), Assert.Single(read.Files).Content);
        Assert.EndsWith("no file in the submission: cc.", Assert.Single(read.Notes).Message);
    }

    [SkippableTheory]
    [InlineData("7z", "7z a -psecret x.7z w", "password")]
    [InlineData("7z", "7z a -psecret -mhe=on x.7z w", "password")]
    [InlineData("7z", "7z a -psecret -mem=AES256 x.zip w", "password")]
    [InlineData("zip", "zip -r -P secret x.zip w", "password")]
    [InlineData("7z", "7z a y.7z w && head -c 900 y.7z > x.7z", "damaged")]
    [InlineData("xz", "tar cJf y w && head -c 900 y > x.tar.xz", "damaged")]
    [InlineData("bzip2", "tar cjf y w && head -c 900 y > x.tar.bz2", "damaged")]
    public void A_password_or_damage_is_named_for_a_student_and_for_a_class(string tool, string command, string cause)
    {
        var archive = Pack(tool, command);

        Assert.Contains(cause, Assert.Throws<SubmissionException>(() => Unwrap(new("student", archive))).Message);
        Assert.Contains(cause, Assert.Throws<InputException>(() => ClassFolder.All(archive, "reports")).Message);
    }

    [SkippableTheory]
    [InlineData("7z", "7z a x.7z *_file")]
    [InlineData("xz", "tar cJf x.tar.xz *_file")]
    public void A_class_may_come_in_any_kind(string tool, string command)
    {
        folder.Write("A_1_assignsubmission_file/a.c", [1]);
        folder.Write("B_2_assignsubmission_file/w.zip", Packed.Zip(("b.c", "b")));

        Assert.Equal("A (1): a.c | B (2): b.c", Describe(ClassFolder.All(Pack(tool, command), "reports")));
    }

    [SkippableFact]
    public void An_archive_that_would_take_too_long_to_search_is_refused_before_it_is_inflated()
    {
        var archive = Pack("tar", "truncate -s 3G big && tar cf - big | head -c 4096 | gzip > x.tgz; rm big");

        Assert.Contains(
            "more than 2 GB",
            Assert.Throws<SubmissionException>(() => Unwrap(new("student", archive))).Message
        );
    }

    /// <summary>Runs a command that writes one file whose name starts with x.</summary>
    private string Pack(string tool, string command)
    {
        Needs.Tools("sh", tool);
        Tool.Execute(["/bin/sh", "-c", command], folder.Path, ("LC_ALL", "C.UTF-8")).Expect(0);
        return Directory.GetFiles(folder.Path, "x*").Single();
    }
}
