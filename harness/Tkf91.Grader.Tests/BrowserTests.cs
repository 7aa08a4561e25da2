using PuppeteerSharp;
using Tkf91.Grader.Common;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Workbench.Pages;

namespace Tkf91.Grader.Tests;

public class BrowserTests
{
    private const string Names =
        "[...document.querySelectorAll('#class tbody th')].map(cell => cell.textContent.slice(0, 4))";

    private const string PlainAndNarrow =
        "!document.querySelector('b, img') && document.documentElement.scrollWidth <= innerWidth";

    [SkippableFact]
    public async Task The_pages_sort_link_and_fit_a_phone_without_an_error_or_a_request()
    {
        Needs.Tools("chromium");
        using var folder = new ScratchFolder();
        Report[] reports =
        [
            Samples.Timed("slow #1 100%", 3),
            Samples.Fault,
            Samples.Failing,
            Samples.Profiled with
            {
                Submission = "fast",
            },
            Samples.Misbehaving,
        ];
        foreach (var report in reports)
            ReportFolder.Write(folder.Combine(ReportPaths.FolderName(report.Submission)), report);
        var standings = new Standings(reports)
        {
            SameCode = [new(["fast", Samples.Misbehaving.Submission], OwnSolution: null)],
            Duels = [new(Samples.Misbehaving.Submission, "fast", new(1.1, 1.05, 1.15))],
        };
        ReportFolder.WriteSummary(folder.Path, standings, []);

        await using var browser = await LaunchAsync();
        await using var page = await browser.NewPageAsync();
        List<string> complaints = [],
            requests = [];
        page.Console += (_, item) => complaints.Add(item.Message.Text);
        page.PageError += (_, item) => complaints.Add(item.Message);
        page.Dialog += (_, item) => complaints.Add(item.Dialog.Message);
        page.Request += (_, item) => requests.Add(item.Request.Url);
        await page.SetViewportAsync(new() { Width = 360, Height = 740 });
        Task<bool> IsPlainAndNarrow() => page.EvaluateExpressionAsync<bool>(PlainAndNarrow);
        async Task<string[]> SortedBy(int column)
        {
            await page.ClickAsync($"#class thead th:nth-child({column}) button");
            return await page.EvaluateExpressionAsync<string[]>(Names);
        }

        await page.GoToAsync(new Uri(folder.Combine(ReportPaths.ClassPage)).AbsoluteUri);
        Assert.True(await IsPlainAndNarrow());
        Assert.Equal(["fast", "slow"], (await SortedBy(2))[..2]);
        Assert.Equal(["slow", "fast", "unlu"], (await SortedBy(2))[2..]);
        Assert.Equal(["=1+1", "fast", "slow", "two ", "unlu"], await SortedBy(1));

        foreach (var (row, report) in reports.Index())
        {
            await page.GoToAsync(new Uri(folder.Combine(ReportPaths.ClassPage)).AbsoluteUri);
            await Task.WhenAll(
                page.WaitForNavigationAsync(),
                page.ClickAsync($"#class tbody tr:nth-child({row + 1}) a")
            );
            var header = await page.EvaluateExpressionAsync<string>("document.querySelector('header').textContent");
            Assert.Contains(report.Submission.Split('\u001b')[0], header);
            Assert.Contains(
                report.Points is null ? "Not graded" : $"{report.Points} of {report.MaxPoints} points",
                header
            );
            Assert.True(await IsPlainAndNarrow(), report.Submission);
        }

        var shown = await page.EvaluateExpressionAsync<string>("document.querySelector('.finding').textContent");
        Assert.Contains("It threw Exception: =1+1 <b>x</b><img src=x", shown);
        Assert.Contains("\uFFFD\\u0000\uFFFD", shown);
        Assert.Empty(complaints);
        Assert.All(requests, url => Assert.Matches(@"^file:.*\.html$|^data:", url));
    }

    [SkippableFact]
    public async Task An_alignments_page_shades_each_column_and_keeps_names_as_text()
    {
        const string Fasta = "><b>one</b>\nGATTACAGATTACCCAGT\n><img/src=x>\nGATACAGATTACAGT\n";
        Needs.Tools("chromium");
        using var folder = new ScratchFolder();
        string[] command =
        [
            "likelihood",
            "--lambda",
            "0.09",
            "--mu",
            "0.1",
            "--json",
            "--html",
            folder.Combine("pair.html"),
        ];
        var probabilities = ValuesJson.Parse(Tool.Pipe(command, Fasta).Expect(0).Output).Numbers("posterior");

        await using var browser = await LaunchAsync();
        await using var page = await browser.NewPageAsync();
        await page.SetViewportAsync(new() { Width = 360, Height = 740 });
        await page.GoToAsync(new Uri(folder.Combine("pair.html")).AbsoluteUri);
        Task<string[]> Each(string selector, string value) =>
            page.EvaluateExpressionAsync<string[]>($"[...document.querySelectorAll('{selector}')].map(one => {value})");

        var colours = await Each(".column", "getComputedStyle(one).backgroundColor");
        var ofSureColumns = colours.Where((_, column) => probabilities[column] >= 0.95).Distinct();
        Assert.Equal(probabilities.Length, colours.Length);
        Assert.DoesNotContain(Assert.Single(ofSureColumns), colours.Where((_, column) => probabilities[column] < 0.95));
        Assert.Equal(["<b>one</b>", "<img/src=x>"], await Each("#tree .tip", "one.textContent"));
        Assert.Contains(
            $"Letters 1 and 1: {Math.Round(probabilities[0], 3)}",
            await Each("#homologies rect title", "one.textContent")
        );
        Assert.True(await page.EvaluateExpressionAsync<bool>(PlainAndNarrow));
    }

    [SkippableFact]
    public async Task A_studys_page_draws_what_converged_and_crosses_out_what_did_not()
    {
        Needs.Tools("chromium");
        using var folder = new ScratchFolder();
        File.WriteAllText(folder.Combine("study.html"), StudyPage.Render(StudyReportTests.Results));

        await using var browser = await LaunchAsync();
        await using var page = await browser.NewPageAsync();
        await page.SetViewportAsync(new() { Width = 360, Height = 740 });
        await page.GoToAsync(new Uri(folder.Combine("study.html")).AbsoluteUri);
        Task<string[]> Each(string selector, string value) =>
            page.EvaluateExpressionAsync<string[]>($"[...document.querySelectorAll('{selector}')].map(one => {value})");

        Assert.Equal(["mixed", "none"], await Each("#winners td", "one.textContent.trim()"));
        Assert.Equal(["edge", "mixed"], await Each("#plot-1 circle", "one.parentNode.className.baseVal"));
        Assert.Equal(["edge"], await Each("#plot-1 .partial", "one.parentNode.className.baseVal"));
        Assert.Equal(["edge", "mixed"], await Each("#plot-1 .cross", "one.parentNode.className.baseVal"));
        Assert.True(await page.EvaluateExpressionAsync<bool>(PlainAndNarrow));
    }

    // Chromium's own sandbox cannot start as root or in a container.
    private static Task<IBrowser> LaunchAsync() =>
        Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = Graded.DefaultCourse.Sandbox.Find("chromium"),
                Args = ["--no-sandbox"],
                Timeout = 120_000,
            }
        );
}
