using Tkf91.Assignments.Measuring;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Likelihoods;

/// <summary>Shows the two log likelihoods, and how far apart they are.</summary>
internal sealed class LikelihoodView() : PairView("TKF91 likelihood")
{
    public override IEnumerable<string> Lines(Example example, int width) =>
        [
            .. InputLines(example, width),
            .. Answers(example).Select(answer => Labelled(answer.Label, answer.Text)),
            .. MatrixView.Lines(example),
        ];

    public override string Html(Example example)
    {
        var answers = Answers(example).Select(answer => new { answer.Label, answer.Text });
        return Templates.RenderOwn(typeof(LikelihoodView), "example.html", new { Input = InputHtml(example), answers })
            + MatrixView.Html(example);
    }

    public static IEnumerable<(string Label, string Text)> Answers(Example example)
    {
        var expected = example.Expected.Number(PairLikelihood.ResultName);
        yield return ("Expected", $"log likelihood {expected:G15}");
        if (example.Actual?.Number(PairLikelihood.ResultName) is { } actual)
            yield return ("Actual", $"log likelihood {actual:G15}{Difference(actual - expected)}");
    }

    private static string Difference(double excess) =>
        double.IsFinite(excess) && excess != 0
            ? $", which is {Math.Abs(excess):G3} {(excess > 0 ? "more" : "less")}"
            : "";
}
