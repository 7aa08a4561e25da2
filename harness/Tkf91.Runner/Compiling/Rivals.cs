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

    private static bool CanStandBeside(MemberDeclarationSyntax winner, MemberDeclarationSyntax other) =>
        FileOf(other) == FileOf(winner) || (Declarations.IsPartial(winner) && Declarations.IsPartial(other));

    private void Settle(IEnumerable<MemberDeclarationSyntax> declarations)
    {
        foreach (var same in declarations.GroupBy(Declarations.Signature))
        {
            if (same.Key is { } signature && same.Count() > 1)
                Settle(signature, [.. same]);
        }
    }

    private void Settle(string signature, List<MemberDeclarationSyntax> rivals)
    {
        var winner = rivals.MinBy(RemotenessOf)!;

        // A clash within one file is an error like any other, and the parts of a partial type are no rivals.
        var staying = rivals.FindAll(rival => CanStandBeside(winner, rival));
        var losing = rivals.Except(staying).ToList();
        Losers.AddRange(losing);
        Settle(staying.OfType<TypeDeclarationSyntax>().SelectMany(part => part.Members));

        var tied = losing.FindAll(rival =>
            RemotenessOf(rival).Equals(RemotenessOf(winner)) && !rival.IsEquivalentTo(winner, topLevel: false)
        );
        if (tied.Count > 0)
            Undecided[Place.Of(winner)] = new(signature, [.. tied.Prepend(winner).Select(FileOf)]);
    }

    private IComparable RemotenessOf(SyntaxNode declaration) => remoteness(FileOf(declaration));
}
