using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Tkf91.Grader.Build.Native;

/// <summary>
/// Reads a 64-bit ELF object file. ELFSharp does not tell which section a table of relocations belongs to, and that is
/// what is needed here.
/// </summary>
internal static class ElfObject
{
    // The types of section.
    private const int SymbolTable = 2;
    private const int Relocations = 4;
    private const int OnlyZeros = 8;

    public static ObjectFile Read(byte[] file)
    {
        const int HeaderBytes = 64;
        var firstHeader = ReadInt32LittleEndian(file.AsSpan(0x28));
        var headerCount = ReadUInt16LittleEndian(file.AsSpan(0x3C));
        var indexOfNames = ReadUInt16LittleEndian(file.AsSpan(0x3E));
        var headers = Enumerable
            .Range(0, headerCount)
            .Select(index => new SectionHeader(file, firstHeader + HeaderBytes * index))
            .ToList();

        var names = headers[indexOfNames];
        var sections = headers.ConvertAll(header => header.ToSection(names));
        List<Symbol> symbols =
        [
            .. from table in headers
            where table.Type == SymbolTable
            from entry in table.Entries
            select ReadSymbol(entry, headers[table.Link], headers),
        ];
        foreach (var table in headers.Where(header => header.Type == Relocations && headers[header.Info].IsLoaded))
        {
            var used = table.Entries.Select(SymbolIndexOf).Distinct();
            sections[table.Info].Uses.AddRange(used.Select(index => symbols[index]));
        }

        return new(sections, symbols);
    }

    private static int SymbolIndexOf(byte[] relocation) => ReadInt32LittleEndian(relocation.AsSpan(12));

    private static Symbol ReadSymbol(byte[] entry, SectionHeader names, List<SectionHeader> headers)
    {
        const int Local = 0;
        const int Global = 1;
        const int Internal = 1;
        const int Hidden = 2;

        var name = names.Text(ReadInt32LittleEndian(entry));
        var binding = entry[4] >> 4;
        var visibility = entry[5] & 3;
        int section = ReadUInt16LittleEndian(entry.AsSpan(6));
        var hasSection = section > 0 && section < headers.Count;
        var linkage = binding switch
        {
            Local => Linkage.Local,
            _ when section == 0 => Linkage.Undefined,
            _ when hasSection && headers[section].IsInGroup => Linkage.Shared,
            Global when hasSection => Linkage.Strong,
            _ => Linkage.Weak,
        };
        return new(name, linkage, hasSection ? section : 0, IsHidden: visibility is Internal or Hidden);
    }

    private sealed class SectionHeader(byte[] file, int start)
    {
        // Of a symbol, and of a relocation too.
        private const int EntryBytes = 24;

        public int Type => Field(4);

        public bool IsLoaded => (Flags & 2) != 0;

        public bool IsInGroup => (Flags & 0x200) != 0;

        /// <summary>For a table of symbols: the section that holds their names.</summary>
        public int Link => Field(40);

        /// <summary>For a table of relocations: the section that they apply to.</summary>
        public int Info => Field(44);

        public IEnumerable<byte[]> Entries => Bytes.ToArray().Chunk(EntryBytes);

        private int NameAt => Field(0);

        private int Flags => Field(8);

        private bool IsWritable => (Flags & 1) != 0;

        private ReadOnlyMemory<byte> Bytes => Type == OnlyZeros ? default : file.AsMemory(Field(24), Field(32));

        public Section ToSection(SectionHeader names) => new(names.Text(NameAt), IsWritable, Bytes, Uses: []);

        public string Text(int offset)
        {
            var rest = Bytes.Span[offset..];
            return Encoding.UTF8.GetString(rest[..rest.IndexOf((byte)0)]);
        }

        private int Field(int offset) => ReadInt32LittleEndian(file.AsSpan(start + offset));
    }
}
