using Tkf91.Grader.Courses;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Tests;

/// <summary>Programs that read each problem as a line of JSON, and print one.</summary>
public class JsonLineTests
{
    private const string Manifest = "[program]\ncommand = ['sh', 'run.sh']";

    private static readonly TestCase[] Cases = [.. Likelihoods.Course.Suite.Cases.Take(3)];

    private static readonly Course Course = Likelihoods.BasicsCourse with
    {
        Suite = new(0, [new("basics", "", Cases)]),
        Limits = Likelihoods.Course.Limits with { CaseSeconds = 0.5, ShrinkSeconds = 0 },
    };

    /// <summary>Prints the answer to the case in $line.</summary>
    private static readonly string Answer =
        "case $line in "
        + string.Concat(Cases.Select(item => $"'{item.Problem.Input}') echo '{item.Golden}';; "))
        + "esac";

    [Theory]
    [InlineData("""{"logLikelihood": -12.345678901234567}""", -12.345678901234567, 0)]
    [InlineData("""{"a": "nan", "log_likelihood": 1, "LogLikelihood": "-1.25e1",}""", -12.5, 6.25e-5)]
    [InlineData("n = 3\n{\"logLikelihood\": -1200.500000}\r\ndone\n", -1200.5, 5e-7)]
    [InlineData("""{"logLikelihood": -1200.51}""", -1200.51, 0.005)]
    [InlineData("""{"logLikelihood": -1200}""", -1200, 0.006)]
    [InlineData("""{"logLikelihood": -inf}""", double.NegativeInfinity, 0)]
    [InlineData("""{"logLikelihood": "-Infinity"}""", double.NegativeInfinity, 0)]
    [InlineData("""{"logLikelihood": -nan}""", double.NaN, 0)]
    public void An_answer_is_read_with_the_slack_of_six_digits_at_most(string output, double value, double slack)
    {
        var answer = Assert.IsType<Answer>(Read(output));

        Assert.Equal(value, answer.Results.Number("logLikelihood"));
        Assert.Equal(slack, answer.Slack, slack / 100 + 1e-12);
    }

    [Theory]
    [InlineData("-12.5", "no line of JSON with \"logLikelihood\"")]
    [InlineData("""{"logLikelihood": -12,5}""", "that is not one JSON object")]
    [InlineData("""{"logLikelihood": null}""", "\"logLikelihood\" is missing")]
    [InlineData("""{"logLikelihood": [1]}""", "which is not a number")]
    public void Output_without_one_says_what_it_lacks(string output, string complaint)
    {
        var fault = Assert.IsType<Fault>(Read(output));

        Assert.Equal((Verdict.UnreadableOutput, output), (fault.Verdict, fault.Printed));
        Assert.Contains(complaint, fault.Message);
    }

    [SkippableTheory]
    [InlineData("while read -r line; do echo thinking; echo '{}'; ANSWER; done", "")]
    [InlineData("read -r line; ANSWER", "")]
    [InlineData("cat > all; while read -r line; do ANSWER; done < all", "started-for-each-case")]
    public void A_program_may_chatter_lack_a_loop_or_wait_for_the_end_of_its_input(string script, string note)
    {
        var report = Grade(script.Replace("ANSWER", Answer));

        report.AssertClean();
        Assert.Equal(note != "", report.Findings.Any(finding => finding.Code == "started-for-each-case"));
    }

    [SkippableFact]
    public void A_crash_costs_one_case_and_shows_what_was_printed()
    {
        var crash = $"[ \"$line\" = '{Cases[1].Problem.Input}' ] && echo out of letters >&2 && exit 3";

        var report = Grade($"while read -r line; do {crash}; {Answer}; done");

        var finding = Assert.Single(report.Errors());
        Assert.Equal((2, "crash", "out of letters"), (report.CasesPassed(), finding.Code, finding.Example.Printed));
    }

    [SkippableFact]
    public void A_program_for_the_alignment_may_choose_lines_too()
    {
        Needs.Tools("sh");
        var golden = Graded.OneCaseCourse.Suite.Cases.Single().Golden;
        var program = Sources.Of("run.sh", $"while read -r line; do echo '{golden}'; done");

        program.With("submission.toml", $"{Manifest}\ninput = 'json-lines'").Grade(Graded.OneCaseCourse).AssertClean();
    }

    private static Outcome Read(string output) =>
        new JsonLineDialect(Course.Assignment).Read([output], Cases[0].Problem);

    private static Report Grade(string script)
    {
        Needs.Tools("sh");
        return Sources.Of("run.sh", script).With("submission.toml", Manifest).Grade(Course);
    }
}
