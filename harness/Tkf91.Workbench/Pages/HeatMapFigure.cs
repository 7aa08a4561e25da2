using Tkf91.Workbench.Analysis;

namespace Tkf91.Workbench.Pages;

/// <summary>A <see cref="HomologyMap"/> with the first sequence going down, and the second across.</summary>
/// <param name="Side">Of one square. Like all sizes here, it is in the units of the drawing.</param>
internal sealed record HeatMapFigure(
    double Width,
    double Height,
    double Side,
    int LettersPerSquare,
    IReadOnlyList<HeatMapFigure.Square> Squares,
    IReadOnlyList<HeatMapFigure.Tick> Down,
    IReadOnlyList<HeatMapFigure.Tick> Across
)
{
    private const double LongestSide = 480;
    private const double LargestLetter = 24;
    private const double Faintest = 0.005;
    private const int MostTicks = 10;

    public static HeatMapFigure Of(HomologyMap map)
    {
        var longest = Math.Max(1, map.Lengths.Max());
        var perLetter = Math.Min(LargestLetter, LongestSide / longest);
        double At(double letters) => Math.Round(letters * perLetter, 2);

        var squares =
            from down in Enumerable.Range(0, map.Squares.GetLength(0))
            from across in Enumerable.Range(0, map.Squares.GetLength(1))
            let probability = map.Squares[down, across]
            where probability >= Faintest
            let first = (Down: down * map.LettersPerSquare, Across: across * map.LettersPerSquare)
            select new Square(
                At(first.Across),
                At(first.Down),
                first.Down + 1,
                first.Across + 1,
                Math.Round(probability, 3)
            );

        var step = RoundSteps().First(step => longest / step <= MostTicks);
        Tick[] Ticks(int length) =>
            [.. Enumerable.Range(1, length / step).Select(tick => new Tick(At(tick * step - 0.5), tick * step))];
        return new(
            At(map.Lengths[1]),
            At(map.Lengths[0]),
            At(map.LettersPerSquare),
            map.LettersPerSquare,
            [.. squares],
            Ticks(map.Lengths[0]),
            Ticks(map.Lengths[1])
        );
    }

    private static IEnumerable<int> RoundSteps() =>
        Enumerable.Range(0, 7).SelectMany(_ => (int[])[1, 2, 5], (power, digit) => digit * (int)Math.Pow(10, power));

    /// <param name="Down">Its first letter of the first sequence, from 1.</param>
    internal sealed record Square(double X, double Y, int Down, int Across, double Probability);

    internal sealed record Tick(double At, int Letter);
}
