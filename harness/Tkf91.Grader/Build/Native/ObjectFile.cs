using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Tkf91.Grader.Build.Native;

internal enum Linkage
{
    Local,
    Undefined,

    /// <summary>Defined, and no other object may define it.</summary>
    Strong,

    /// <summary>Defined unless another object does so: weak, or a C variable without a value.</summary>
    Weak,

    /// <summary>Defined in every object that uses it, as an inline function is.</summary>
    Shared,
}

/// <param name="Section">0 if it has none.</param>
internal sealed record Symbol(string Name, Linkage Linkage, int Section, bool IsHidden = false)
{
    public bool IsDefinedForOthers => Linkage is Linkage.Strong or Linkage.Weak or Linkage.Shared;
}

/// <param name="Uses">The symbols that its code or data mentions.</param>
internal sealed record Section(string Name, bool IsWritable, ReadOnlyMemory<byte> Bytes, List<Symbol> Uses);

/// <summary>What an object file defines and uses. Each function and variable has a section of its own.</summary>
internal sealed class ObjectFile
{
    private readonly List<Section> sections;
    private readonly Dictionary<string, Symbol> defined = [];

    private ObjectFile(List<Section> sections, List<Symbol> symbols)
    {
        (this.sections, Symbols) = (sections, symbols);
        foreach (var symbol in symbols.Where(symbol => symbol.IsDefinedForOthers))
            defined[symbol.Name] = symbol;
    }

    public IReadOnlyList<Symbol> Symbols { get; }

    /// <summary>The sections that list what runs when the library is loaded.</summary>
    public IEnumerable<int> Initializers =>
        Enumerable
            .Range(0, sections.Count)
            .Where(index =>
                sections[index].Name.Split('.') is ["", "init_array" or "fini_array" or "ctors" or "dtors", ..]
            );

    // ELFSharp does not tell which section a table of relocations belongs to, and that is what is needed here.
    public static ObjectFile FromElf(byte[] file)
    {
        const int SymbolTable = 2,
            Relocations = 4,
            EntryBytes = 24;
        var count = BinaryPrimitives.ReadUInt16LittleEndian(file.AsSpan(0x3C));
        var start = BinaryPrimitives.ReadInt32LittleEndian(file.AsSpan(0x28));
        var headers = Enumerable.Range(0, count).Select(index => new ElfHeader(file, start + 64 * index)).ToList();
        var names = headers[BinaryPrimitives.ReadUInt16LittleEndian(file.AsSpan(0x3E))];

        var sections = headers.ConvertAll(header => new Section(
            names.Text(header.NameAt),
            header.IsWritable,
            header.Bytes,
            []
        ));
        List<Symbol> symbols =
        [
            .. from table in headers
            where table.Type == SymbolTable
            from entry in table.Bytes.ToArray().Chunk(EntryBytes)
            select ReadSymbol(entry, headers[table.Link], headers),
        ];
        foreach (var table in headers.Where(header => header.Type == Relocations && headers[header.Info].IsLoaded))
        {
            var used = table
                .Bytes.ToArray()
                .Chunk(EntryBytes)
                .Select(entry => BinaryPrimitives.ReadInt32LittleEndian(entry.AsSpan(12)));
            sections[table.Info].Uses.AddRange(used.Distinct().Select(index => symbols[index]));
        }

        return new(sections, symbols);
    }

    /// <summary>
    /// From the output of <c>nm -gP</c> on macOS, which shows no sections: all of the file counts as one.
    /// </summary>
    public static ObjectFile FromListing(string listing, byte[] file)
    {
        List<Symbol> symbols =
        [
            .. from line in listing.Split('\n')
            let words = line.Split(' ')
            where words is [['_', _, ..], _, ..]
            let linkage = words[1] switch
            {
                "U" => Linkage.Undefined,
                "C" => Linkage.Weak,
                _ => Linkage.Strong,
            }
            select new Symbol(words[0][1..], linkage, linkage == Linkage.Strong ? 1 : 0),
        ];
        return new([new("", false, default, []), new("all", false, file, symbols)], symbols);
    }

    public Symbol? Definition(string name) => defined.GetValueOrDefault(name);

    public bool Needs(Func<string, bool> isWanted) =>
        Symbols.Any(symbol => symbol.Linkage == Linkage.Undefined && isWanted(symbol.Name));

    /// <summary>These sections, and all of this file that they lead to.</summary>
    public List<int> Closure(IEnumerable<int> starts)
    {
        HashSet<int> seen = [0];
        var found = starts.Where(seen.Add).ToList();
        for (var index = 0; index < found.Count; index++)
            found.AddRange(sections[found[index]].Uses.Select(symbol => symbol.Section).Where(seen.Add));
        return found;
    }

    /// <summary>The symbols in these sections that another file can define.</summary>
    public IEnumerable<Symbol> UsedBy(IEnumerable<int> users) =>
        users.SelectMany(index => sections[index].Uses).Where(symbol => symbol.Linkage != Linkage.Local).Distinct();

    public bool IsVariable(int section) =>
        sections[section].IsWritable && !sections[section].Name.StartsWith(".data.rel.ro", StringComparison.Ordinal);

    /// <summary>The same for two files whose definitions of a symbol are the same machine code.</summary>
    public string Fingerprint(string name)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var closure = Closure([defined[name].Section]);
        foreach (var section in closure)
            hash.AppendData(sections[section].Bytes.Span);
        foreach (var symbol in UsedBy(closure))
            hash.AppendData(Encoding.UTF8.GetBytes(symbol.Name));
        return Convert.ToHexString(hash.GetHashAndReset());
    }

    private static Symbol ReadSymbol(byte[] entry, ElfHeader names, List<ElfHeader> headers)
    {
        const int Local = 0,
            Global = 1,
            Internal = 1,
            Hidden = 2;
        var section = (int)BinaryPrimitives.ReadUInt16LittleEndian(entry.AsSpan(6));
        var hasSection = section > 0 && section < headers.Count;
        var linkage = (entry[4] >> 4) switch
        {
            Local => Linkage.Local,
            _ when section == 0 => Linkage.Undefined,
            _ when hasSection && headers[section].IsInGroup => Linkage.Shared,
            Global when hasSection => Linkage.Strong,
            _ => Linkage.Weak,
        };
        var name = names.Text(BinaryPrimitives.ReadInt32LittleEndian(entry));
        return new(name, linkage, hasSection ? section : 0, IsHidden: (entry[5] & 3) is Internal or Hidden);
    }

    /// <summary>The header of a section in a 64-bit ELF file.</summary>
    private sealed class ElfHeader(byte[] file, int start)
    {
        private const int OnlyZeros = 8;

        public int NameAt => Field(0);

        public int Type => Field(4);

        public bool IsWritable => (Field(8) & 1) != 0;

        public bool IsLoaded => (Field(8) & 2) != 0;

        public bool IsInGroup => (Field(8) & 0x200) != 0;

        public ReadOnlyMemory<byte> Bytes => Type == OnlyZeros ? default : file.AsMemory(Field(24), Field(32));

        public int Link => Field(40);

        public int Info => Field(44);

        public string Text(int offset)
        {
            var rest = Bytes.Span[offset..];
            return Encoding.UTF8.GetString(rest[..rest.IndexOf((byte)0)]);
        }

        private int Field(int offset) => BinaryPrimitives.ReadInt32LittleEndian(file.AsSpan(start + offset));
    }
}
