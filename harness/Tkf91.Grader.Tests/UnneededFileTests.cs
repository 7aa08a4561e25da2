using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Seam;
using Tkf91.Reference;
using static Tkf91.Grader.Tests.Rosters;

namespace Tkf91.Grader.Tests;

/// <summary>What the work does not need never makes it unreadable.</summary>
public sealed class UnneededFileTests : IDisposable
{
    private const long Megabyte = 1 << 20;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_solution_among_an_environment_links_and_false_archives_passes_with_notes()
    {
        var work = Packed.TarGz([
            .. Sources.Plain.Under("work/"),
            ("work/tools/pyvenv.cfg", "home = /usr/bin"),
            ("work/tools/bin/python", new Packed.Link("/usr/bin/python3")),
            ("work/tools/lib/python3.12/site-packages/numpy/core.c", "#include <Python.h>"),
            ("work/web/node_modules/gyp/Find.cs", "broken"),
            ("work/latest", new Packed.Link("gone")),
            ("work/loop", new Packed.Link("loop")),
            ("work/Shared.cs", new Packed.Link("../../other/Shared.cs")),
            ("work/data.zip", "no archive"),
        ]);

        var report = Graded.At(folder.Write("work.tar.gz", work), Graded.OneCaseCourse);

        report.AssertPassed();
        Assert.Equal(
            [
                "Left out as installed packages: work/tools/, work/web/node_modules/.",
                "Left out as a link that leads to no file in the submission: work/Shared.cs, work/latest, work/loop.",
                "Not unpacked, since the code is elsewhere: work/data.zip.",
            ],
            report.Findings.Where(finding => finding.Code == "file-left-out").Select(finding => finding.Message)
        );
    }

    [Theory]
    [InlineData("a.c include/a.h lib/b.c", "pyvenv.cfg bin/activate lib/python3.9/x.c include/python3.9/P.h")]
    [InlineData("a.c", "e/conda-meta/history e/lib/libz.so e/include/z.h e/python3.dll")]
    [InlineData("a.c plot.js", "node_modules/x/index.js")]
    [InlineData("main.js node_modules/x/index.js submission.toml", "")]
    public void Only_what_a_package_manager_installed_is_left_out(string kept, string installed)
    {
        var paths = $"{kept} {installed}".Split(' ', StringSplitOptions.RemoveEmptyEntries);

        Assert.Equal(kept, Paths(Read(paths.Select(path => Sized(path, 1)))));
    }

    [Theory]
    [InlineData("a.cs")]
    [InlineData("bin/Release/Work.dll")]
    public void Huge_files_give_way_to_the_code_and_to_small_data(string code)
    {
        Item[] huge = [Sized("bin/Debug/libbig.so", 140 * Megabyte), Sized("genome.fa", 3000 * Megabyte)];

        var read = Read([.. huge, Sized(code, 9), Sized("pi.txt", 9)]);

        Assert.Equal($"{code} pi.txt", Paths(read));
        Assert.EndsWith("files: genome.fa, bin/Debug/libbig.so.", Assert.Single(read.Notes).Message);
    }

    [Fact]
    public void Among_too_many_files_those_that_stand_out_or_are_named_are_kept()
    {
        var results = Enumerable.Range(0, 12_000).Select(number => Sized($"results/{number % 900}/{number}.txt", 1));
        var source = new Item("a.c", () => new MemoryStream("fopen(\"results/9/weights.bin\")"u8.ToArray()))
        {
            Length = 30,
        };

        var read = Read([.. results, Sized("results/9/weights.bin", 99_000), Sized("z/data/pi.txt", 900), source]);

        Assert.Equal(SubmissionReader.MaxFiles, read.Files.Count);
        Assert.All(["a.c ", "results/9/weights.bin", "z/data/pi.txt"], path => Assert.Contains(path, Paths(read)));
        Assert.EndsWith("and 2,000 more.", Assert.Single(read.Notes).Message);
    }

    [Theory]
    [InlineData("{0}.cs", 10_001, 1)]
    [InlineData("{0}.cs", 1, 129 * Megabyte)]
    [InlineData("bin/{0}.dll", 1, 129 * Megabyte)]
    public void Code_that_itself_exceeds_the_limits_is_refused(string pattern, int count, long length)
    {
        var items = Enumerable.Range(0, count).Select(number => Sized(pattern.Replace("{0}", $"{number}"), length));

        Assert.Contains(
            "more than 128 MB or 10,000 files",
            Assert.Throws<SubmissionException>(() => Read(items)).Message
        );
    }

    [Fact]
    public void A_file_gives_way_to_a_folder_of_its_name() =>
        Assert.Equal("a.c d/e/f", Paths(Read([Sized("a.c", 1), Sized("d", 1), Sized("d/e", 1), Sized("d/e/f", 1)])));

    [Fact]
    public void Code_that_is_only_a_link_outward_is_named()
    {
        var link = new Item("Aligner.cs", () => Stream.Null) { LinkTarget = "/home/student/Aligner.cs" };

        var refusal = Assert.Throws<SubmissionException>(() => Read([link, Sized("notes.txt", 1)]));

        Assert.Contains("a link that points outside it, and is not followed: Aligner.cs", refusal.Message);
    }

    [Fact]
    public void Uploads_beside_the_code_do_no_harm()
    {
        var fasta = Export.Feedback.Packer.Compress(".gz", ">a\nACGT\n"u8.ToArray());
        var download = Packed.Zip(
            ("Loose_1_assignsubmission_file/a.cs", "a"),
            ("Loose_1_assignsubmission_file/test.fasta.gz", fasta),
            ("Loose_1_assignsubmission_file/cut.gz", fasta[..12]),
            ("Packed_2_assignsubmission_file/work.zip", Packed.Zip(("a.cs", "a"))),
            ("Packed_2_assignsubmission_file/test.fasta.gz", fasta),
            ("Packed_2_assignsubmission_file/text.zip", "no archive"),
            ("Tests_3_assignsubmission_file/a.cs", "a"),
            ("Tests_3_assignsubmission_file/tests.zip", Packed.Zip(("t.cs", "t")))
        );

        Assert.Equal(
            "Loose (1): a.cs cut.gz test.fasta.gz | Packed (2): a.cs test.fasta.gz text.zip | "
                + "Tests (3): a.cs tests.zip/t.cs",
            Describe(ClassFolder.All(folder.Write("download.zip", download), "reports"))
        );
    }

    private static Item Sized(string path, long length) =>
        new(path, () => new MemoryStream(new byte[length])) { Length = length };

    private static Unwrapped Read(IEnumerable<Item> items) => Unwrap(new("student", () => items));
}
