using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Tkf91.Runner.Compiling;

/// <summary>
/// Of declarations that cannot stand together, keeps the one in the file that is nearest to the entry.
/// </summary>
internal sealed class Rivals
{
    private readonly Func<string, IComparable> remoteness;

    /// <param name="remoteness">Of a file, given its path.</param>
    public Rivals(IEnumerable<SyntaxTree> trees, Func<string, IComparable> remoteness)
    {
        this.remoteness = remoteness;
        Settle(trees.SelectMany(Declarations.Outermost));
    }

    public List<SyntaxNode> Losers { get; } = [];

    /// <summary>
    /// The winners that had a differing rival just as near. That matters only if the entry needs them.
    /// </summary>
    public Dictionary<Place, Ambiguity> Undecided { get; } = [];

    private static string FileOf(SyntaxNode node) => node.SyntaxTree.FilePath;

    private void Settle(IEnumerable<MemberDeclarationSyntax> declarations)
    {
        foreach (
            var same in declarations
                .GroupBy(Declarations.Signature)
                .Where(same => same.Key is not null && same.Count() > 1)
        )
        {
            var winner = same.MinBy(declaration => remoteness(FileOf(declaration)))!;

            // A clash within one file is an error like any other, and the parts of a partial type are no rivals.
            var stays = same.ToLookup(declaration =>
                FileOf(declaration) == FileOf(winner)
                || (Declarations.IsPartial(winner) && Declarations.IsPartial(declaration))
            );
            Losers.AddRange(stays[false]);
            Settle(stays[true].OfType<TypeDeclarationSyntax>().SelectMany(part => part.Members));

            var tied = stays[false]
                .Where(rival =>
                    remoteness(FileOf(rival)).Equals(remoteness(FileOf(winner)))
                    && !rival.IsEquivalentTo(winner, topLevel: false)
                )
                .ToList();
            if (tied.Count > 0)
                Undecided[Place.Of(winner)] = new(same.Key!, [.. tied.Prepend(winner).Select(FileOf)]);
        }
    }
}
