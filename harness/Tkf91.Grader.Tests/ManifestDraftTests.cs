using System.Text;
using Tkf91.Grader.Build.Programs;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

public class ManifestDraftTests
{
    private const string Configure = "cmake -S . -B build -DCMAKE_BUILD_TYPE=Release && cmake --build build";

    [Theory]
    [InlineData(
        "OUT := bin/align\nall: $(OUT)\n$(OUT): a.o \\\n b.o\n\t$(CC) -o $@ $^",
        "make bin/align",
        "./bin/align"
    )]
    [InlineData("test: t.c\n\tcc t.c -o test\r\nall:\r\n\tg++ *.cpp -o tkf.out\r\n", "make all", "./tkf.out")]
    [InlineData("%.o: %.c\n\tcc -c -o $@ $<\nmain: main.o util.o\nclean:\n\trm main", "make main", "./main")]
    [InlineData("A = $(A)$(A)$(A)\n$(A):\n\t$(shell something)", "make", "./program")]
    public void A_Makefile_gives_its_target(string makefile, string build, string program) =>
        Assert.Equal([("scalar", build, program)], Drafted(Sources.Of("work/Makefile", makefile)));

    [Theory]
    [InlineData("project(tkf C)\nadd_executable(bench b.c)\nADD_EXECUTABLE(${PROJECT_NAME} a.c)", "tkf", "./build/tkf")]
    [InlineData("# add_executable(old a.c)\nadd_subdirectory(src)", "inner", "./build/src/inner")]
    [InlineData(
        "set(CMAKE_RUNTIME_OUTPUT_DIRECTORY \"${CMAKE_SOURCE_DIR}/bin\")\nadd_subdirectory(src)",
        "inner",
        "./bin/inner"
    )]
    [InlineData("add_executable(a a.c)\nset_target_properties(a PROPERTIES OUTPUT_NAME b)", "a", "./build/b")]
    public void A_CMake_file_gives_its_target(string project, string target, string program)
    {
        var sources = Sources
            .Of("CMakeLists.txt", project)
            .With("Makefile", "generated:")
            .With("src/CMakeLists.txt", "add_executable(inner a.c)");

        Assert.Equal([("scalar", $"{Configure} --target {target}", program)], Drafted(sources));
    }

    [Fact]
    public void Targets_named_for_an_instruction_set_become_entries()
    {
        var sources = Sources.Of("my code/Makefile", "a a_sse a_avx: a.c\n\tcc a.c -o $@").With("report.txt", "");

        Assert.Equal(
            [
                ("scalar", "make -C 'my code' a", "./my code/a"),
                ("sse3", "make -C 'my code' a_sse", "./my code/a_sse"),
                ("avx", "make -C 'my code' a_avx", "./my code/a_avx"),
            ],
            Drafted(sources)
        );
    }

    [Fact]
    public void Without_a_build_file_there_is_no_draft() => Assert.Null(Draft(Sources.Plain));

    [SkippableFact]
    public void The_draft_works_as_it_is()
    {
        Needs.Tools("make", "cc");
        var sources = Sources.Example("program").Without("submission.toml");

        sources.With("submission.toml", Draft(sources)).Grade(Graded.OneCaseCourse).AssertPassed();
    }

    private static SubmittedFile File(string path, string text) => new(path, Encoding.UTF8.GetBytes(text));

    private static string Draft(Sources sources) =>
        ManifestDraft.For(
            [.. sources.Files.Select(file => File(file.Key, file.Value))],
            Graded.DefaultCourse.Assignment
        );

    private static IEnumerable<(string, string, string)> Drafted(Sources sources) =>
        ProgramManifest
            .Read(File("submission.toml", Draft(sources)), Graded.DefaultCourse.Assignment)
            .Select(entry => (entry.Entry, entry.Build, entry.Command[0]));
}
