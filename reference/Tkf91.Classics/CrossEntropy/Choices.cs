using Tkf91.Classics.Chance;

namespace Tkf91.Classics.CrossEntropy;

/// <summary>
/// Many independent choices among the same number of options, such as the step at each node of a graph. Both models
/// consist of these, and the cross-entropy update of each is the frequency of its options among the elite.
/// </summary>
internal sealed class Choices
{
    private readonly int options;
    private readonly double[] probabilities;
    private readonly int[] counts;
    private readonly int[] visits;
    private readonly List<int> visited = [];

    /// <summary>At first, all options are equally likely.</summary>
    public Choices(int count, int options)
    {
        this.options = options;
        probabilities = new double[count * options];
        counts = new int[count * options];
        visits = new int[count];
        Array.Fill(probabilities, 1.0 / options);
    }

    public ReadOnlySpan<double> this[int choice] => probabilities.AsSpan(choice * options, options);

    public int Draw(int choice, SplitMix random) => random.Pick(this[choice]);

    /// <summary>Makes a choice's probabilities proportional to these weights.</summary>
    public void Weigh(int choice, params ReadOnlySpan<double> weights)
    {
        var sum = 0.0;
        foreach (var weight in weights)
            sum += weight;
        for (var option = 0; option < options; option++)
            probabilities[choice * options + option] = weights[option] / sum;
    }

    public void Count(int choice, int option)
    {
        if (visits[choice] == 0)
            visited.Add(choice);

        visits[choice]++;
        counts[choice * options + option]++;
    }

    /// <summary>Fits the choices to what was counted, and forgets the counts. One that was never made stays.</summary>
    public void Refit(double smoothing)
    {
        foreach (var choice in visited)
        {
            for (var index = choice * options; index < (choice + 1) * options; index++)
            {
                var frequency = (double)counts[index] / visits[choice];
                probabilities[index] = smoothing * probabilities[index] + (1 - smoothing) * frequency;
                counts[index] = 0;
            }

            visits[choice] = 0;
        }

        visited.Clear();
    }
}
