using System.Text.Json;
using Tkf91.Cli.Terminal;
using Tkf91.Grader.Common;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Profiling;
using Tkf91.Grader.Profiling.Places;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Reports.Pages;

namespace Tkf91.Grader.Tests;

/// <summary>Where the time goes. No test says how much of it, except in instructions, which are counted.</summary>
public class ProfileTests
{
    private const string Costly = "for (int k = 0; k < 50; k++) sum = Math.Sqrt(sum + k);";

    [SkippableFact]
    public void In_C_a_call_of_the_library_counts_for_the_line_that_makes_it()
    {
        Needs.Tools("clang", "valgrind");
        using var watched = new Watched(Watched.InC(("", "sum += log(j);")));
        var withoutValgrind = Likelihoods.Course with
        {
            Sandbox = Likelihoods.Course.Sandbox with { Unavailable = ["valgrind"] },
        };

        var first = Profiler.Of(watched.Built, Watched.Timed, Likelihoods.Course).Places[0];

        Assert.Equal(
            ("call of log", "work.c", 15, "sum += log(j);"),
            (first.Name, first.File, first.Line, first.Source)
        );
        Assert.InRange(first.Share, 0.6, 0.99);
        Assert.Equal(
            "valgrind is not installed; on Debian or Ubuntu: apt-get install valgrind",
            Profiler.Of(watched.Built, Watched.Timed, withoutValgrind).WhyNot
        );
    }

    [SkippableFact]
    public void In_CPlusPlus_what_is_inlined_from_a_header_counts_for_the_line_that_uses_it()
    {
        Needs.Tools("clang++", "valgrind", "addr2line");
        const string Use = "sum = std::accumulate(b, b + m / 20, sum);";
        var text = Watched.InC(("", Use)).Files["work.c"].Replace("double pair_", "extern \"C\" double pair_");
        using var watched = new Watched(Sources.Of("work.cpp", $"#include <numeric>\n{text}"));

        var first = Profiler.Of(watched.Built, Watched.Timed, Likelihoods.Course).Places[0];

        Assert.Equal(("work.cpp", Use), (first.File, first.Source));
    }

    [SkippableFact]
    public void In_CSharp_it_names_the_method()
    {
        using var watched = new Watched(Watched.InCSharp(inCell: Costly));

        var profile = Profiler.Of(watched.Built, Watched.Timed, Likelihoods.Course);

        Assert.Contains("Work.Row", profile.Places.Select(place => place.Name));
    }

    [SkippableFact]
    public void An_entry_that_fails_meanwhile_has_no_profile_and_is_told_why()
    {
        using var watched = new Watched(Watched.InCSharp(first: "Environment.Exit(3);"));

        var profile = Profiler.Of(watched.Built, Watched.Timed, Likelihoods.Course);

        Assert.Equal("the entry gave no answer while it was watched", profile.WhyNot);
    }

    [SkippableFact]
    public void Only_the_submission_s_own_files_are_quoted()
    {
        Needs.Tools("mkfifo");
        using var folder = new ScratchFolder();
        var secret = folder.Write("secret.txt", "hidden"u8.ToArray());
        folder.Write("src/own.c", "  own();"u8.ToArray());
        File.CreateSymbolicLink(folder.Combine("src/link.c"), secret);
        Tool.Execute(["mkfifo", "src/pipe.c"], folder.Path).Expect(0);
        var sources = new SourceLines(folder.Combine("src"));

        string[] files = ["own.c", secret, "../secret.txt", "link.c", "pipe.c"];
        var shown = files.Select(file => sources.Shown(SourceLines.Place("f", file, 1)).Source);

        Assert.Equal(["own();", null, null, null, null], shown);
        Assert.Equal("", LeftFile.Text(folder.Combine("src/link.c")));
    }

    [Theory]
    [InlineData("instance void [Work] Space.Outer+Inner::Fill(int32)[Optimized]", "Space.Outer.Inner.Fill")]
    [InlineData("void [Work] Grid`1[System.Double]::Fill(!0)[Optimized]", "Grid.Fill")]
    [InlineData("float64 [Work] Work::<Align>g__Best|0_1(float64)[Optimized]", "Work.Align.Best")]
    [InlineData("instance int32 [Work] Work+<>c::<Align>b__0_0(char)[Optimized]", "a lambda in Work.Align")]
    public void A_method_has_the_name_that_its_author_knows(string signature, string name)
    {
        var map = new JitMap($"0x1000 20 {signature}\n");

        Assert.Equal([null, name, null], new ulong[] { 0xFFF, 0x101F, 0x1020 }.Select(map.MethodAt));
    }

    [Fact]
    public void Every_view_shows_it_and_keeps_the_student_s_words_as_text()
    {
        var stored = JsonSerializer.Deserialize<Report>(ReportFolder.ToJson(Samples.Profiled), JsonStyle.Indented);
        var page = SubmissionPage.Render(stored);
        string[] views = [page, ReportFolder.ToMarkdown(stored), ReportText.ForSubmission(stored).ToString()];

        Assert.All(views, view =>
        {
            Assert.Matches(@"(?s)75%.*fill, work\.c:12", view);
            Assert.Contains("No profile: valgrind is not installed.", view);
            Assert.DoesNotContain('\u001b', view);
        });
        Assert.All(views[..2], view => Assert.DoesNotContain("<b>", view));
        Assert.Contains("slows down most on the way to 2,080 letters", page);
    }

    [Fact]
    public void It_cannot_go_without_the_timing()
    {
        var run = Tool.Run("check", "submissions/plain-scalar", "--profile", "--no-timing").Expect(2);

        Assert.Contains("--profile needs the timing", run.Errors);
    }
}
