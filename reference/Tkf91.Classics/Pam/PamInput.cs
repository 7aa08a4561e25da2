namespace Tkf91.Classics.Pam;

internal static class PamInput
{
    // Sums of numbers up to this one stay finite.
    private const double Largest = 1e300;

    public static void Check(double[,] counts, IReadOnlyList<double> frequencies)
    {
        var size = frequencies.Count;
        if (size is < 2 or > PamModel.MostLetters)
            throw new ClassicsInputException($"there are {size} frequencies; give 2 to {PamModel.MostLetters}.");
        if (counts.GetLength(0) != size || counts.GetLength(1) != size)
            throw new ClassicsInputException($"there are {size} frequencies, so give {size} × {size} counts.");

        for (var a = 0; a < size; a++)
        {
            if (frequencies[a] is not (> 0 and <= Largest))
                throw new ClassicsInputException($"frequency {a + 1} is {frequencies[a]}; give a number above 0.");

            for (var b = 0; b < a; b++)
                CheckPair(counts, a, b);
        }
    }

    private static void CheckPair(double[,] counts, int a, int b)
    {
        var place = $"the count in row {a + 1}, column {b + 1} is {counts[a, b]}";
        if (counts[a, b] is not (>= 0 and <= Largest))
            throw new ClassicsInputException($"{place}; give a number from 0 up.");
        if (counts[a, b] != counts[b, a])
            throw new ClassicsInputException($"{place}, and its mirror image is {counts[b, a]}; make them equal.");
    }
}
