using Tkf91.Assignments.Pairwise;
using Tkf91.Classics.Scoring;
using Tkf91.Grader.Handout;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Tests;

public class PairwiseJudgeTests
{
    private const string Squares = """{"a":"CAAG","b":"CG","match":9,"mismatch":-9,"gap":{"costs":[1,4,9,16]}}""";
    private const string Twice = """{"a":"ACTTTGT","b":"GTAAAC","match":2,"mismatch":-9,"gap":{"open":9,"extend":1}}""";

    [Theory]
    [InlineData(4, "RMIRMR", "")]
    [InlineData(4, "IIMRMMD", "")]
    [InlineData(4, "MMIRMR", "Step 1 is M, but it meets 'T' in a and 'A' in b.")]
    [InlineData(5, "RRIRMR", "Step 2 is R, but it meets 'A' in a and 'A' in b.")]
    [InlineData(3, "RMRMR", "Its M, R and I use 5 of b, which has 6.")]
    [InlineData(4, "rmirmr", "Step 1 is 'r'")]
    [InlineData(3, "RMIRMR", "The transcript has 4 edits, and the answer says 3.")]
    [InlineData(11, "DDDDDIIIIII", "The transcript has 11 edits, and the best has 4.")]
    public void A_transcript_is_replayed(int distance, string transcript, string reason)
    {
        var answer = new Values { ["distance"] = distance, ["transcript"] = transcript };
        AssertReason(reason, new ClassicCourse("edit-distance").Judge("""{"a":"TAGGC","b":"AATCGG"}""", $"{answer}"));
    }

    [Theory]
    [InlineData("global", Squares, 14, "CAAG", "C--G", "")]
    [InlineData("global", Squares, 16, "CAAG", "C--G", "The rows score 14, and the answer says 16.")]
    [InlineData("global", Squares, 15, "CA-AG", "C---G", "Column 3 has a dash in both rows.")]
    [InlineData("global", Squares, 14, "CAAG", "CG--", "the traceback has left the best path")]
    [InlineData("global", Squares, 9, "C", "C", "alignedA has 1 letter, and its sequence has 4")]
    [InlineData("local", Twice, 4, "AC", "AC", "")]
    [InlineData("local", Twice, 4, "GT", "GT", "")]
    [InlineData("local", Twice, 0, "", "", "The rows score 0, and the best ones score 4.")]
    [InlineData("local", Twice, 4, "CA", "CA", "alignedA spells a part of its sequence backwards")]
    [InlineData("local", Twice, 6, "TTT", "TTT", "alignedB is not a stretch of its sequence")]
    [InlineData("local", Twice, 4, "AC", "AAC", "2 columns in alignedA, and 3 in alignedB")]
    public void Rows_are_scored_on_their_merits(string id, string line, double score, string a, string b, string reason)
    {
        var answer = new Values
        {
            ["score"] = score,
            ["alignedA"] = a,
            ["alignedB"] = b,
        };
        AssertReason(reason, new ClassicCourse(id).Judge(line, $"{answer}"));
    }

    [Fact]
    public void Rows_that_fall_short_by_little_of_a_large_score_fail()
    {
        const string Line = """{"a":"AAC","b":"AC","match":1e6,"mismatch":999999.99,"gap":{"open":0,"extend":1}}""";
        var judgement = new ClassicCourse("global").Judge(
            Line,
            """{"score":1999999,"alignedA":"AAC","alignedB":"AC-"}"""
        );

        Assert.Equal("not-optimal", judgement.Verdict.Name);
    }

    [Theory]
    [InlineData("edit-distance", "distance")]
    [InlineData("global", "score")]
    [InlineData("local", "score")]
    public void Each_confirmed_line_is_read_and_gets_its_answer(string id, string result)
    {
        var assignment = new ClassicCourse(id).Assignment;
        foreach (
            var line in File.ReadLines(Repository.At($"testdata/answers/{id}.jsonl"))
                .Select(text => ValuesJson.Parse(text))
        )
        {
            var problem = assignment.ProblemOf(line);
            Assert.Equal(line.Number(result), assignment.Solve(problem).Number(result), tolerance: 1e-6);
            Assert.Equal(
                line.Items.Select(item => item.Name).Except(["name", result]),
                problem.Input.Items.Select(item => item.Name)
            );
        }
    }

    [Theory]
    [InlineData("""{"a":"A","b":"C","gap":{"open":1,"extend":1}}""", "either \"match\"")]
    [InlineData("""{"a":"A","b":"C","matrix":"PAM250","match":1,"gap":{"open":1,"extend":1}}""", "either \"match\"")]
    [InlineData("""{"a":"A","b":"C","matrix":"PAM250","gap":{"open":1,"costs":[1]}}""", "give \"gap\"")]
    [InlineData("""{"a":"AA","b":"C","matrix":"PAM250","gap":{"costs":[1]}}""", "longer sequence has 2")]
    [InlineData("""{"a":"Aa","b":"C","match":1,"mismatch":0,"gap":{"open":1,"extend":1}}""", "letter 2 of a")]
    public void A_line_that_no_solution_could_take_is_refused(string line, string message)
    {
        var assignment = new ClassicCourse("global").Assignment;
        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => assignment.ProblemOf(ValuesJson.Parse(line))).Message
        );
    }

    [Theory]
    [InlineData("global")]
    [InlineData("local")]
    public void The_baseline_is_right_under_all_affine_costs_and_the_reference_under_all(string id)
    {
        var course = new ClassicCourse(id).Course;
        var dialect = new Hosting.FunctionDialect(course.Contract);
        foreach (var item in course.Suite.Cases)
        {
            var isListed = item.Problem.Arguments.Numbers("costs").Length > 0;
            Type[] types = isListed ? [typeof(PairwiseReference)] : [typeof(PairwiseReference), typeof(GotohBaseline)];
            foreach (var type in types)
            {
                var call = new Runner.Entries.ManagedCall(
                    course.Contract,
                    type.GetMethod(course.Contract.Method)
                ).Bind();
                var outcome = dialect.Read(call(dialect.Arguments(item.Problem)).Results, item.Problem);
                Assert.Equal("", course.Assignment.Judged(item, outcome).Reason);
            }
        }
    }

    [Fact]
    public void The_starter_gives_programs_the_matrices_that_judge_them()
    {
        var files = new Starter(Language.Csharp, new ClassicCourse("local").Course).Files();
        var readme = System.Text.Encoding.UTF8.GetString(files.Single(file => file.Path == "README.md").Content);
        foreach (var matrix in new[] { Substitutions.Blosum62, Substitutions.Pam250 })
        {
            var rows = matrix.Alphabet.Select(a =>
                $"  {a}{string.Concat(matrix.Alphabet.Select(b => $"{matrix[a, b], 3}"))}"
            );
            var heading = string.Concat(matrix.Alphabet.Select(letter => $"{letter, 3}"));
            Assert.Contains($"{matrix.Name}\n   {heading}\n{string.Join('\n', rows)}", readme);
        }
    }

    private static void AssertReason(string reason, Seam.Judgement judgement)
    {
        Assert.Equal(reason == "", judgement.Verdict == Seam.Verdict.Passed);
        Assert.Contains(reason, judgement.Reason);
    }
}
