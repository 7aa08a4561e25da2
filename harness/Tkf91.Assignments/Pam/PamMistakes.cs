using Tkf91.Assignments.Classics;
using Tkf91.Grader.Records;
using static Tkf91.Assignments.Pam.PamMatrix;

namespace Tkf91.Assignments.Pam;

/// <summary>Each mistake is known by the scores that it gives.</summary>
internal static class PamMistakes
{
    public static IEnumerable<KnownMistake> All =>
        [
            Giving(
                "rounded-scores",
                "The scores are rounded, as in a printed matrix. Give them with all their digits.",
                input => Right(input).Select(score => Math.Round(score))
            ),
            Giving(
                "wrong-logarithm",
                "The scores are 10 times the natural logarithm. Take the one to base 10.",
                input => Right(input).Select(score => score * Math.Log(10))
            ),
            Giving(
                "entrywise-power",
                "Each entry of M is raised to the distance by itself. Multiply the matrix with itself instead.",
                input => Scored(input, Chances(input, 1).Select(chance => Math.Pow(chance, input.Integer(Distance))))
            ),
            Giving(
                "one-step-too-many",
                "The scores are those of the next distance. To reach distance n from M takes n − 1 products.",
                input => Scored(input, Chances(input, input.Integer(Distance) + 1))
            ),
            Giving(
                "wrong-frequency",
                "The chance that a becomes b is divided by the frequency of a. Divide it by that of b.",
                input => Scored(input, Chances(input, input.Integer(Distance)), byRow: true)
            ),
        ];

    private static KnownMistake Giving(string code, string message, Func<Values, IEnumerable<double>> scores)
    {
        bool Fits(Values input, double[] actual)
        {
            var predicted = scores(input).ToList();
            return actual.Length == predicted.Count
                && actual.Zip(predicted).All(pair => pair.First.IsNear(pair.Second));
        }

        return new(code, message, (item, answer) => Fits(item.Problem.Input, answer.Numbers(Scores)));
    }

    private static double[] Right(Values input) => RowByRow(ModelOf(input).Scores(input.Integer(Distance)));

    private static double[] Chances(Values input, int distance) => RowByRow(ModelOf(input).Probabilities(distance));

    private static IEnumerable<double> Scored(Values input, IEnumerable<double> chances, bool byRow = false)
    {
        var frequencies = input.Numbers(Frequencies);
        double Frequency(int index) => frequencies[byRow ? index / frequencies.Length : index % frequencies.Length];
        return chances.Select((chance, index) => 10 * Math.Log10(chance / Frequency(index)));
    }
}
