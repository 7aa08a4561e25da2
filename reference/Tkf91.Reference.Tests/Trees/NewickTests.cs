using CsCheck;
using Tkf91.Reference.Trees.Newick;

namespace Tkf91.Reference.Tests.Trees;

public class NewickTests
{
    private const string Plain = "(a:0.1,b:0.2,(c:0.03,d:4):0.5);";

    private const string Nexus = """
        #NEXUS
        [ID: 17; it's a comment]
        begin taxa;
            dimensions ntax=4;
            taxlabels a b 'c' d;
        end;
        BEGIN DATA; FORMAT datatype=dna gap=- symbols="A;C"; MATRIX a AC(GT) b A-{AG} tree ACG; END;
        Begin Trees;
            Translate
                7 a,
                8   'b',
                9 c, 10 d
            ;
            tree * con_50 [&lnP=-1.5] = [&U] (7[&prob=1.0,range={0.1,0.2}]:1.0e-01[&x=2],8:0.2,(9:[&rate=1]0.03,10:4)[&p=0.9]:0.5);
        End;
        """;

    public static TheoryData<string> Forms =>
        [
            Plain,
            "(a:0.1,b:0.2,(c:0.03,d:4):0.5)",
            "\uFEFF  ( a : 0.1 ,\r\n\tb : 0.2 ,\r\n ( c:0.03, d:4.0 ) : .5 ) ;\r\n\r\n",
            "(\na\n:0.10000,\nb:0.2,\n(\nc:0.03,\nd:4)\n:0.5);\n",
            "(a:0.\n1,b:0.2,(c:0.03,d:4):0\r.5);",
            "(a:1e-1,b:2.0E-01,(c:+3e-2,d:4.):5e-001):0.0;",
            "('a':0.1,\"b\":0.2,(c:0.03,d:4)95:0.5)root;",
            "(a:0.1,b:0.2,(c:0.03,d:4)88.5/100:0.5[97]);",
            "(a:0.1,b:0.2,(c:0.03,d:4)'clade: (c, d)':0.5);;",
            "[&R] [a [nested] comment; with (brackets)] (a:0.1[&&NHX:S=human:E=1.1],b[x]:0.2,(c:0.03,d:4):0.5);[end]",
            " 4 1\n" + Plain,
            Nexus,
            "#nexus\nbegin taxa; taxlabels a b c d; end; begin trees; UTREE t=(1:0.1,b:0.2,(3:0.03,4:4):0.5); end;",
        ];

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_tree_as_programs_write_it_is_the_plain_tree(string text) =>
        Assert.Equal(Plain, Phylogeny.Parse(text).ToString());

    [Theory]
    [InlineData("('Homo sapiens (ref): x,y;':1,'O''Brien [2]':2);", "Homo sapiens (ref): x,y;", "O'Brien [2]")]
    [InlineData("(Homo sapiens:1,gi|12|ref|NC_1.2|:2);", "Homo sapiens", "gi|12|ref|NC_1.2|")]
    [InlineData("(Mäuse:1,5'UTR:-0.0);", "Mäuse", "5'UTR")]
    [InlineData("#NEXUS begin taxa; taxlabels 2 1; end; begin trees; tree t = (1:1,2:1); end;", "1", "2")]
    public void Names_are_kept_and_written_so_that_they_read_the_same(string text, string first, string second)
    {
        var tree = Phylogeny.Parse(text);

        Assert.Equal([first, second], tree.Leaves);
        Assert.Equal(tree.Nodes, Phylogeny.Parse(tree.ToString()).Nodes);
    }

    [Theory]
    [InlineData("(a:1,\r\n Pan,c:1);", "line 2, column 5: the branch to 'Pan' has no length")]
    [InlineData("(a:1,b:,c:1);", "the branch to 'b' has no length")]
    [InlineData("(a:1,(b:1,(c:1,d:1):1)apes);", "the branch to the group 'apes' from 'b' to 'd' has no length")]
    [InlineData("(a,b);", "the branch to 'a' has no length")]
    [InlineData("(a:1,b:-0.002);", "column 8: the branch to 'b' has the length '-0.002'; a length cannot be negative")]
    [InlineData("(a:1,b:NaN);", "the branch to 'b' has the length 'NaN'")]
    [InlineData("(a:1,b:1e999);", "the branch to 'b' has the length '1e999'")]
    [InlineData("(a:1 b:1);", "the branch to 'a' has the length '1 b'")]
    [InlineData("(a:1,a:1);", "two leaves are named 'a'")]
    [InlineData("(a:1,:1);", "a leaf has no name")]
    [InlineData("(a:1,(b:1,c:1):1;", "a ( is still open")]
    [InlineData("(a:1,b:1));", "outside every bracket")]
    [InlineData("a:1,b:1;", "outside every bracket")]
    [InlineData("(a:1,b(2):1);", "put a name in 'quotes'")]
    [InlineData("(a:1,'b:1);", "column 6: this quoted name never ends")]
    [InlineData("(a:1,b:1[95);", "column 9: this comment never ends")]
    [InlineData("(a:1,b:1); done", "follows the tree's semicolon")]
    [InlineData(" \n", "there is no tree here")]
    [InlineData(">a\nACGT\n", "this is not Newick or NEXUS")]
    [InlineData("#NEXUS begin data; matrix a AC; end;", "has no TREE command")]
    [InlineData("#NEXUS begin trees; tree t (a:1,b:1); end;", "has no =")]
    public void A_fault_is_named_with_its_place(string text, string message) =>
        Assert.Contains(message, Assert.Throws<Tkf91InputException>(() => Phylogeny.Parse(text)).Message);

    [Theory]
    [InlineData(Plain, false)]
    [InlineData(Nexus, false)]
    [InlineData(Plain + "\n(a:1,b:1);", true)]
    [InlineData("#NEXUS begin trees; tree x = " + Plain + " tree y = (a:1,b:1); end;", true)]
    public void The_first_of_several_trees_is_read(string text, bool hasMore)
    {
        var (nodes, hasMoreTrees) = new TreeFileReader(text, assumedLength: null).Read();

        Assert.Equal((Plain, hasMore), (new Phylogeny(nodes).ToString(), hasMoreTrees));
    }

    [Fact]
    public void For_a_fit_a_length_is_assumed_where_one_is_missing_or_negative()
    {
        var (nodes, _) = new TreeFileReader("(a:2,(b,c:-0.003));", assumedLength: 0.1).Read();

        Assert.Equal("(a:2,(b:0.1,c:0.1):0.1);", new Phylogeny(nodes).ToString());
    }

    [Fact]
    public void No_nesting_is_too_deep_to_read_write_or_use()
    {
        const int Depth = 200_000;
        var text = $"({new string('(', Depth)}a:0{string.Concat(Enumerable.Repeat("):1e-06", Depth))},b:0.1);";

        Assert.Equal(text, Phylogeny.Parse(text).ToString());
        Assert.Equal(
            TreeCase.Of("(a:0.2,b:0.1);", "AC", "C").LogLikelihood(),
            TreeCase.Of(text, "AC", "C").LogLikelihood(),
            tolerance: 1e-9
        );
    }

    // The time limit only turns a hang, or a cost that grows with the square of the text, into a failure.
    [Fact(Timeout = 120_000)]
    public async Task Damaged_text_gives_a_tree_or_a_message()
    {
        string[] pieces =
        [
            "(",
            ")",
            ",",
            ":",
            ";",
            "[",
            "]",
            "'",
            "\"",
            "=",
            "\n",
            "\0",
            "e",
            "-",
            "1",
            "tree ",
            "translate ",
            "(x,",
            "):1",
            "\uD800",
        ];
        var edit = Gen.Select(Gen.Double[0, 1], Gen.Int[0, 4], OneOf(pieces), OneOf([0, 1, 1, 1, 2, 30_000]));
        var texts = Gen.Select(
            OneOf([.. Forms.Cast<object[]>().Select(row => (string)row[0])]),
            edit.Array[1, 4],
            (form, edits) => edits.Aggregate(form, Damaged)
        );
        var trees = 0;
        void Check(string text) => trees += IsTree(text) ? 1 : 0;

        await Task.Run(() =>
        {
            for (var seed = 1UL; seed <= 2000; seed++)
                texts.Sample(Check, seed: new PCG(1, seed).ToString(), iter: 1, threads: 1);
        });

        Assert.InRange(trees, 50, 1950);
    }

    private static Gen<T> OneOf<T>(T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    private static string Damaged(string text, (double Place, int Removed, string Piece, int Copies) edit)
    {
        var start = (int)(edit.Place * text.Length);
        var rest = text[Math.Min(text.Length, start + edit.Removed)..];
        return text[..start] + string.Concat(Enumerable.Repeat(edit.Piece, edit.Copies)) + rest;
    }

    private static bool IsTree(string text)
    {
        Phylogeny tree;
        try
        {
            tree = Phylogeny.Parse(text);
        }
        catch (Tkf91InputException error)
        {
            Assert.Matches(@"^line \d+, column \d+: ", error.Message);
            Assert.InRange(error.Message.Length, 30, 500);
            return false;
        }

        Assert.Equal(tree.Nodes, Phylogeny.Parse(tree.ToString()).Nodes);
        return true;
    }
}
