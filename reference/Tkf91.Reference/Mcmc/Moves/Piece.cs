using Tkf91.Reference.Mcmc.Histories;

namespace Tkf91.Reference.Mcmc.Moves;

/// <summary>A part of the path above one node, with the odds from below of the node's links in it.</summary>
internal sealed class Piece
{
    public List<Links> Path { get; } = [];

    public List<Odds> Below { get; } = [];

    public static Piece[] ForEachNode(SamplingTree tree) =>
        [.. Enumerable.Range(0, tree.Count).Select(_ => new Piece())];

    public void Clear()
    {
        Path.Clear();
        Below.Clear();
    }

    public void Append(Piece other)
    {
        Path.AddRange(other.Path);
        Below.AddRange(other.Below);
    }
}
