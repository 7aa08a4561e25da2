using Tkf91.Reference.Numerics;
using Tkf91.Reference.Trees.Cells;
using Tkf91.Reference.Trees.Chain;
using Tkf91.Reference.Trees.Inner;
using Tkf91.Reference.Trees.OneState;

namespace Tkf91.Reference.Trees;

/// <summary>The likelihood on a tree, by the method that was asked for.</summary>
internal static class TreeSum
{
    public static double LogLikelihood(Family family, TreeOptions options) =>
        options.Method switch
        {
            TreeMethod.OneState => OneStateSum.LogLikelihood(family, options),
            TreeMethod.Chain => Table.LogTotal(family, new ChainRule<ScaledDouble>(family), options),
            TreeMethod.Inner => Table.LogTotal(family, new InnerRule(family), options),
            _ => throw new Tkf91InputException(
                $"method {(int)options.Method} does not exist; use OneState, Chain or Inner."
            ),
        };
}
