using PuppeteerSharp;
using Tkf91.Grader.Common;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Tests;

public class BrowserTests
{
    private const string Names =
        "[...document.querySelectorAll('#class tbody th')].map(cell => cell.textContent.slice(0, 4))";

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

        // Chromium's own sandbox cannot start as root or in a container.
        await using var browser = await Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = Graded.DefaultCourse.Sandbox.Find("chromium"),
                Args = ["--no-sandbox"],
                Timeout = 120_000,
            }
        );
        await using var page = await browser.NewPageAsync();
        List<string> complaints = [],
            requests = [];
        page.Console += (_, item) => complaints.Add(item.Message.Text);
        page.PageError += (_, item) => complaints.Add(item.Message);
        page.Dialog += (_, item) => complaints.Add(item.Dialog.Message);
        page.Request += (_, item) => requests.Add(item.Request.Url);
        await page.SetViewportAsync(new() { Width = 360, Height = 740 });
        Task<bool> IsPlainAndNarrow() =>
            page.EvaluateExpressionAsync<bool>(
                "!document.querySelector('b, img') && document.documentElement.scrollWidth <= innerWidth"
            );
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
}
