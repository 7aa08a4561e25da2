namespace Tkf91.Reference;

/// <summary>
/// The moves of an <see cref="AlignmentChain"/>. All lead to the same posterior, but not equally fast.
/// </summary>
public enum Sampler
{
    /// <summary>A blend of the other three, which is the best choice for most sequences.</summary>
    Mixed,

    /// <summary>Realigns across one branch, and redraws an ancestor's length (Holmes and Bruno 2001).</summary>
    Edge,

    /// <summary>Redraws an ancestor together with its three branches (Jensen and Hein 2005).</summary>
    Node,

    /// <summary>Erases a window of a subtree and realigns it (Lunter and others 2005).</summary>
    Window,
}
