using Tkf91.Grader.Common;
using Tkf91.Reference;

namespace Tkf91.Workbench.Fitting;

/// <summary>What a fit may change.</summary>
[Flags]
internal enum Fitted
{
    Nothing = 0,
    Lambda = 1,
    Mu = 2,

    /// <summary>A pair's time, or every branch length of a tree.</summary>
    Times = 4,
}

/// <summary>What the data say about a parameter. Only an estimated one has a standard error.</summary>
internal enum Standing
{
    Estimated,

    /// <summary>The likelihood is highest at its lower boundary.</summary>
    AtZero,

    /// <summary>Any larger value explains the data nearly as well.</summary>
    NoUpperLimit,

    /// <summary>The likelihood does not depend on it, or only together with other parameters.</summary>
    Undetermined,
}

/// <param name="Branch">Which length it is, on a tree that has several.</param>
internal sealed record FittedValue(Fitted Kind, string? Branch, double Value, double? StandardError, Standing Standing)
{
    public string Name => Kind == Fitted.Times ? "t" : Spelling.Kebab(Kind);
}

/// <summary>The parameters under which the sequences are most likely.</summary>
/// <param name="Band">Found for the fitted model; null if the whole table was used.</param>
/// <param name="JoinsBranches">Whether some estimate is the sum of several branches, such as the two at a root.</param>
internal sealed record Fit(
    TreeModel Model,
    Band? Band,
    IReadOnlyList<FittedValue> Estimates,
    bool HasConverged,
    bool JoinsBranches
);
