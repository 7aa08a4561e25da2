namespace Tkf91.Reference;

/// <summary>The recursion that sums a likelihood on a tree. All give the same number.</summary>
public enum TreeMethod
{
    /// <summary>One value in each cell, after Lunter, Song, Miklós and Hein (2003). It is by far the fastest.</summary>
    OneState,

    /// <summary>A chain of states over all nodes: Approach 1 of Hein, Jensen and Pedersen (2003).</summary>
    Chain,

    /// <summary>A chain of states over the inner nodes: their Approach 2.</summary>
    Inner,
}
