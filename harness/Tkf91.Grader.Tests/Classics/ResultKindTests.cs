using System.Reflection;
using System.Text;
using Tkf91.Grader.Build.Binding;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;
using Tkf91.Runner.Entries;

namespace Tkf91.Grader.Tests;

/// <summary>Lists and numbers that may not exist reach the judge alike, in whatever form an entry gives them.</summary>
public class ResultKindTests
{
    private static readonly Problem Any = new(new() { ["a"] = "ACGT" });

    [Theory]
    [InlineData(nameof(Forms.Jagged), "Tuples", "[[1,2],[3,4]]")]
    [InlineData(nameof(Forms.Table), "Tuples", "[[1,2],[3,4]]")]
    [InlineData(nameof(Forms.ValueTuples), "Tuples", "[[1,2],[3,4]]")]
    [InlineData(nameof(Forms.Records), "Tuples", "[[1,2],[3,4]]")]
    [InlineData(nameof(Forms.Ragged), "Tuples", "[null,[1,2,3],[]]")]
    [InlineData(nameof(Forms.Matrix), "Numbers", "[1,2,3,4]")]
    [InlineData(nameof(Forms.MatrixRows), "Numbers", "[1,2,3,4]")]
    [InlineData(nameof(Forms.Lazily), "Numbers", "[4]")]
    [InlineData(nameof(Forms.Builders), "Texts", """["ACGT",null]""")]
    [InlineData(nameof(Forms.Letters), "Texts", """["ACGT"]""")]
    [InlineData(nameof(Forms.None), "OptionalNumber", "\"NaN\"")]
    [InlineData(nameof(Forms.Plain), "OptionalNumber", "0.5")]
    public void A_method_may_return_any_usual_form(string method, string kind, string json)
    {
        var result = new Field("x", Enum.Parse<ValueKind>(kind), kind == "Tuples" ? 2 : 0);
        var contract = new Contract(method, [new("a", ValueKind.Text)], [result]);
        var dialect = new FunctionDialect(contract);
        var call = new ManagedCall(
            contract,
            typeof(Forms).GetMethod(method, BindingFlags.Public | BindingFlags.Static)
        );

        var frame = Protocol.Frame(writer => Protocol.WriteReply(writer, call.Bind()(dialect.Arguments(Any))));

        var reply = Protocol.ReadReply(Protocol.Receive(new MemoryStream(frame)), contract);
        Assert.Equal($$"""{"x":{{json}}}""", ((Answer)dialect.Read(reply.Results, Any)).Results.ToString());
    }

    [Fact]
    public void In_C_each_array_comes_with_its_count_and_the_first_count_is_returned()
    {
        var contract = new Contract(
            "Find",
            [new("a", ValueKind.Text), new("weights", ValueKind.Numbers)],
            [new("hits", ValueKind.Tuples, 3), new("bestHit", ValueKind.Integer), new("curve", ValueKind.Numbers)]
        );

        Assert.Equal(
            "int find(const char *a, const double *weights, int weights_count, int hits[][3], int *best_hit, "
                + "double *curve, int *curve_count)",
            CText.Declaration(contract, "find")
        );
        Assert.True(contract.FitsC());
        Assert.False((contract with { Parameters = [new("all", ValueKind.Texts)] }).FitsC());
    }

    [Fact]
    public void A_programs_tuples_may_be_written_as_any_numbers_but_must_be_whole()
    {
        Field[] fields = [new("x", ValueKind.Tuples, 2)];

        Assert.Equal("""{"x":[[1,2]]}""", ValuesJson.Parse("""{"x": [[1.0, "2"]]}""").As(fields).ToString());
        Assert.Throws<InputException>(() => ValuesJson.Parse("""{"x": [[1, 2.5]]}""").As(fields));
        Assert.Throws<InputException>(() => ValuesJson.Parse("""{"x": [1, 2]}""").As(fields));
    }

    private static class Forms
    {
        public static int[][] Jagged(string _) =>
            [
                [1, 2],
                [3, 4],
            ];

        public static int[,] Table(string _) =>
            new[,]
            {
                { 1, 2 },
                { 3, 4 },
            };

        public static List<(int, int)> ValueTuples(string _) => [(1, 2), (3, 4)];

        public static Place[] Records(string _) => [new(1, 2), new(3, 4)];

        public static int[][] Ragged(string _) => [null, [1, 2, 3, 4, 5], []];

        public static double[,] Matrix(string _) =>
            new double[,]
            {
                { 1, 2 },
                { 3, 4 },
            };

        public static List<double[]> MatrixRows(string _) =>
            [
                [1, 2],
                [3, 4],
            ];

        public static IEnumerable<double> Lazily(string a) => Enumerable.Repeat((double)a.Length, 1);

        public static List<StringBuilder> Builders(string a) => [new(a), null];

        public static char[][] Letters(string a) => [a.ToCharArray()];

        public static double? None(string _) => null;

        public static double Plain(string _) => 0.5;
    }

    private sealed record Place(int Start, int End);
}
