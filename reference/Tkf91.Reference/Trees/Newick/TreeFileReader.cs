using System.Globalization;

namespace Tkf91.Reference.Trees.Newick;

/// <summary>Finds the first tree in the text of a Newick or NEXUS file.</summary>
internal sealed class TreeFileReader(string source, double? assumedLength)
{
    private readonly TreeText text = new(source);
    private readonly Dictionary<string, string> translations = [];

    public (List<TreeNode> Nodes, bool HasMoreTrees) Read()
    {
        if (text.Next == '#' && Is(text.ReadWord(), "#nexus"))
            return ReadNexus();

        text.SkipCounts();
        var nodes = new NewickReader(text, label => label, assumedLength).Read();
        while (text.Take(';')) { }
        if (text.Next is not (null or '('))
            throw text.Fault($"{text.DescribeNext()} follows the tree's semicolon; remove what is not a tree.");

        return (nodes, text.Next is not null);
    }

    private static bool Is(string word, string keyword) => word.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    private (List<TreeNode> Nodes, bool HasMoreTrees) ReadNexus()
    {
        if (!FindTreeCommand())
            throw text.Fault("this NEXUS file has no TREE command; give the file that holds the tree.");

        while (!text.Take('='))
        {
            if (text.Next is null or ';')
                throw text.Fault("this TREE command has no =; write it like TREE name = (a:0.1,b:0.2);");

            text.SkipToken();
        }

        var nodes = new NewickReader(text, label => translations.GetValueOrDefault(label, label), assumedLength).Read();
        return (nodes, FindTreeCommand());
    }

    private bool FindTreeCommand()
    {
        while (text.Next is not null)
        {
            var command = text.ReadWord();
            if (Is(command, "tree") || Is(command, "utree"))
                return true;

            var words = ReadRestOfCommand();
            if (Is(command, "taxlabels"))
                NumberTaxa(words);
            else if (Is(command, "translate"))
                Translate(words);
        }

        return false;
    }

    private List<string> ReadRestOfCommand()
    {
        var words = new List<string>();
        while (text.Next is not null && !text.Take(';'))
        {
            var word = text.ReadWord();
            if (word.Length > 0)
                words.Add(word);
            else if (text.Next != ';')
                text.SkipToken();
        }

        return words;
    }

    // A tree may call a taxon by its number, unless another taxon has that number as its name.
    private void NumberTaxa(List<string> taxa)
    {
        for (var index = 0; index < taxa.Count; index++)
            translations[(index + 1).ToString(CultureInfo.InvariantCulture)] = taxa[index];
        foreach (var taxon in taxa)
            translations[taxon] = taxon;
    }

    private void Translate(List<string> words)
    {
        if (words.Count % 2 != 0)
            throw text.Fault("this TRANSLATE command has an odd word; put each name with a blank in 'quotes'.");

        foreach (var pair in words.Chunk(2))
            translations[pair[0]] = pair[1];
    }
}
