using System.IO.Compression;
using System.Text;
using Tkf91.Assignments.Sequences;
using Tkf91.Grader.Build;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

/// <summary>Sequence files as people save them.</summary>
public class SequenceInputTests
{
    private const string Clean = ">one first\nACGTAC\nGT\n>two\nGGTA\n";

    [Theory]
    [InlineData(">one\r\nACGTAC\r\nGT\r\n\r\n>two\r\nGGTA")]
    [InlineData(">one\rACGTACGT\r>two\rGGTA\r\u001a")]
    [InlineData("; made by hand > really\n# note\n\n>>one Length: 8 ..\n;A>C\nacgt ACGT \n  > two\n\tggta\n")]
    [InlineData(">one\n..AC-GU ACG\u00a0U~\n\uFEFF>two\n1 GGTA 4\n")]
    [InlineData(">DL;one\nA description, 8 bases\n ACGTA CGT*\n>DL;two\nanother\nGGTA\n*\n")]
    public void Each_form_gives_the_clean_files_records(string text) => AssertClean(Encoding.UTF8.GetBytes(text));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("iso-8859-1", false)]
    public void Each_encoding_gives_the_clean_files_records(string name, bool withMark)
    {
        var encoding = Encoding.GetEncoding(name);
        AssertClean([.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean.Replace("first", "für"))]);
    }

    [Fact]
    public void A_gzip_file_is_read_whole_or_refused()
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.NoCompression))
            gzip.Write(Encoding.ASCII.GetBytes(Clean));

        AssertClean(packed.ToArray());
        Assert.Contains(
            "damaged or incomplete",
            Assert.Throws<InputException>(() => Read(packed.ToArray()[..^12])).Message
        );
    }

    [Theory]
    [InlineData("acgt\nACGT\n", "")]
    [InlineData("From somewhere\n\nx.gcg  Length: 8  Type: N  Check: 17  ..\n\n  1  ACGTA CGT\n", "x.gcg")]
    public void A_bare_or_GCG_sequence_is_one_record(string text, string name) =>
        Assert.Equal([(name, "ACGTACGT")], Read(Encoding.UTF8.GetBytes(text)));

    [Theory]
    [InlineData(">a\nAC\n>b\nAC-G\nTNA", "record 2 (b), line 5, position 5: 'N' is an ambiguity code")]
    [InlineData(">a\nAC/G", "record 1 (a), line 2, position 3: '/' is not a DNA letter")]
    [InlineData(">a\nMKVLEEPFIQ", "looks like protein")]
    [InlineData("@read\nACGT\n+\nIIII", "looks like FASTQ")]
    [InlineData(" 2 4\nx ACGT\ny ACGT", "looks like PHYLIP")]
    [InlineData("ACGT\n>a\nAC", "line 1: text stands before the first '>' header")]
    [InlineData("\n\n", "holds no sequence")]
    [InlineData("PK\u0003\u0004\0\0\0", "is not a text file")]
    public void What_cannot_be_read_is_named_with_its_place(string text, string message)
    {
        var error = Assert.Throws<InputException>(() => Read(Encoding.UTF8.GetBytes(text))).Message;

        Assert.Contains("input.fa", error);
        Assert.Contains(message, error);
    }

    [Fact]
    public void Ambiguity_codes_can_be_resolved_or_dropped()
    {
        var record = SequenceRecord.Typed("--sequence-1", "TnRYSWKMBDHVT");

        Assert.Equal("TAACCAGACAAAT", new LetterReader(Ambiguous.Resolve).Sequence(record));
        Assert.Equal("TT", new LetterReader(Ambiguous.Drop).Sequence(record));
    }

    private static void AssertClean(byte[] content) =>
        Assert.Equal([("one", "ACGTACGT"), ("two", "GGTA")], Read(content));

    private static List<(string, string)> Read(byte[] content)
    {
        using var folder = new ScratchFolder();
        return
        [
            .. SequenceFile
                .Read(folder.Write("input.fa", content))
                .Select(record => (record.Name, new LetterReader(Ambiguous.Refuse).Sequence(record))),
        ];
    }
}
