using Bogus;
using Tkf91.Runner;

namespace Tkf91.Grader.Tests;

/// <summary>What a broken entry might give in place of a right result.</summary>
internal static class DamagedResults
{
    public static IEnumerable<object> Like(Field field, object right, Randomizer random) =>
        right switch
        {
            string text =>
            [
                null,
                "",
                "-",
                text + "-",
                text + "\0é",
                new string([.. random.Shuffle(text)]),
                text + text,
            ],
            string[] texts =>
            [
                null,
                Array.Empty<string>(),
                texts.Append(null).ToArray(),
                texts.Append("A").ToArray(),
                .. Enumerable
                    .Range(1, 6)
                    .Select(way => texts.Select(one => (string)Like(field, one, random).ElementAt(way)).ToArray()),
            ],
            double[] numbers =>
            [
                null,
                Array.Empty<double>(),
                numbers.Append(1).ToArray(),
                .. new[] { double.NaN, double.PositiveInfinity, -1 }.Select(junk =>
                    numbers.Select(_ => junk).ToArray()
                ),
            ],
            int[][] tuples =>
            [
                null,
                Array.Empty<int[]>(),
                tuples.Concat(tuples).ToArray(),
                tuples.Append(null).ToArray(),
                tuples.Append([1]).ToArray(),
                .. new[] { 0, -1, int.MaxValue, int.MinValue }.Select(junk =>
                    tuples.Append([.. Enumerable.Repeat(junk, field.Count)]).ToArray()
                ),
                tuples.Select(tuple => tuple.Select(part => random.Bool() ? part : int.MaxValue).ToArray()).ToArray(),
            ],
            _ when field.Kind == ValueKind.Integer => [-1, 0, int.MaxValue, int.MinValue],
            _ => [double.NaN, double.NegativeInfinity, double.MaxValue, -1.0],
        };
}
