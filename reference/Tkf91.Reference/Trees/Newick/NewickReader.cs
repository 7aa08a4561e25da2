using System.Globalization;

namespace Tkf91.Reference.Trees.Newick;

/// <summary>Reads one Newick tree. It does not recurse, so no nesting is too deep for it.</summary>
/// <param name="text">Stands at the start of the tree, and is left after its semicolon.</param>
/// <param name="translate">Gives the name that a leaf's label stands for.</param>
/// <param name="assumedLength">For a branch whose length is missing or negative; null to refuse one.</param>
internal sealed class NewickReader(TreeText text, Func<string, string> translate, double? assumedLength)
{
    private const string Example = "(a:0.1,b:0.2,c:0.3);";

    private readonly List<TreeNode> nodes = [];
    private readonly HashSet<string> names = [];
    private Tkf91InputException? firstMissingLength;

    public List<TreeNode> Read()
    {
        if (text.Next is null)
            throw text.Fault($"there is no tree here; write one in Newick form, such as {Example}");
        if (text.Next is '>' or '<' or '{')
            throw text.Fault($"this is not Newick or NEXUS; save the tree in Newick form, such as {Example}");

        ReadNodes();
        if (!text.Take(';') && text.Next is not null)
            throw text.Fault(AfterTheRoot());

        // A damaged tree often lacks a length too, so any other fault comes first.
        return firstMissingLength is null ? nodes : throw firstMissingLength;
    }

    private void ReadNodes()
    {
        var open = -1;
        while (true)
        {
            while (text.Take('('))
                open = Add(open, name: null);

            ReadLength(Add(open, ReadLeafName()));
            while (open >= 0 && text.Take(')'))
            {
                // An inner node's label is a support value, or a name that no sequence has.
                ReadLength(open, text.ReadLabel());
                open = nodes[open].Parent;
            }

            if (open < 0)
                return;
            if (!text.Take(','))
                throw text.Fault(InsideAGroup());
        }
    }

    private int Add(int parent, string? name)
    {
        nodes.Add(new(parent, 0, name));
        return nodes.Count - 1;
    }

    private string ReadLeafName()
    {
        var start = text.Offset;
        var name = translate(text.ReadLabel());
        if (name.Length == 0)
            throw text.Fault($"a leaf has no name before {text.DescribeNext()}; name it after its sequence.");
        if (!names.Add(name))
            throw text.Fault(start, $"two leaves are named {TreeText.Quoted(name)}; give each a name of its own.");

        return name;
    }

    private void ReadLength(int node, string label = "")
    {
        var isRoot = nodes[node].Parent < 0;
        var hasColon = text.Take(':');
        var start = text.Offset;
        var typed = hasColon ? text.ReadLabel() : "";
        if (isRoot)
            return;

        var isNumber = double.TryParse(typed, NumberStyles.Float, CultureInfo.InvariantCulture, out var length);
        if (assumedLength is { } assumed && (typed.Length == 0 || length < 0))
        {
            nodes[node] = nodes[node] with { Length = assumed };
            return;
        }

        if (typed.Length == 0)
        {
            firstMissingLength ??= text.Fault($"{Branch(node, label)} has no length; add one, such as :0.1.");
            return;
        }

        if (!isNumber || !double.IsFinite(length) || length < 0)
        {
            var fix = length < 0 ? "a length cannot be negative, so set it to 0" : "write it like 0.25 or 1e-3";
            throw text.Fault(start, $"{Branch(node, label)} has the length {TreeText.Quoted(typed)}; {fix}.");
        }

        nodes[node] = nodes[node] with { Length = Math.Abs(length) };
    }

    // It is called when the node's last leaf has just been read.
    private string Branch(int node, string label)
    {
        if (nodes[node].Name is { } name)
            return $"the branch to {TreeText.Quoted(name)}";

        var first = TreeText.Quoted(nodes.Skip(node).First(below => below.Name is not null).Name!);
        var group = label.Length > 0 ? $"the group {TreeText.Quoted(label)}" : "the group";
        return $"the branch to {group} from {first} to {TreeText.Quoted(nodes[^1].Name!)}";
    }

    private string InsideAGroup() =>
        text.Next is null or ';'
            ? "the tree ends while a ( is still open; add the missing ), or check that the file is whole."
            : $"{text.DescribeNext()} stands where a comma or ) belongs; put a name in 'quotes' if it has ( ) : , or ;.";

    private string AfterTheRoot() =>
        text.Next is ')' or ','
            ? $"this {text.DescribeNext()} is outside every bracket; put the whole tree in one pair of ( and )."
            : $"{text.DescribeNext()} stands where the tree should end with a semicolon; a tree looks like {Example}";
}
