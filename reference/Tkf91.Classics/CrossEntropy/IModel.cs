using Tkf91.Classics.Chance;

namespace Tkf91.Classics.CrossEntropy;

/// <summary>A distribution over the candidates of a search, which learns from the best of them.</summary>
internal interface IModel<T>
{
    T Draw(SplitMix random);

    /// <summary>Moves each probability towards the value under which the elite is most likely.</summary>
    void Refit(IReadOnlyList<T> elite, double smoothing);
}
