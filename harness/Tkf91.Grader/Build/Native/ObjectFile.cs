using System.Security.Cryptography;
using System.Text;

namespace Tkf91.Grader.Build.Native;

/// <summary>What an object file defines and uses. Each function and variable has a section of its own.</summary>
internal sealed class ObjectFile
{
    private readonly List<Section> sections;
    private readonly Dictionary<string, Symbol> defined = [];

    public ObjectFile(List<Section> sections, List<Symbol> symbols)
    {
        this.sections = sections;
        Symbols = symbols;
        foreach (var symbol in symbols.Where(symbol => symbol.IsDefinedForOthers))
            defined[symbol.Name] = symbol;
    }

    public IReadOnlyList<Symbol> Symbols { get; }

    /// <summary>The sections that list what runs when the library is loaded.</summary>
    public IEnumerable<int> Initializers =>
        Enumerable.Range(0, sections.Count).Where(index => sections[index].IsInitializer);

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
        var none = new Section("", IsWritable: false, Bytes: default, Uses: []);
        var all = new Section("all", IsWritable: false, file, symbols);
        return new([none, all], symbols);
    }

    public Symbol? Definition(string name) => defined.GetValueOrDefault(name);

    public bool Needs(Func<string, bool> isWanted) =>
        Symbols.Any(symbol => symbol.Linkage == Linkage.Undefined && isWanted(symbol.Name));

    /// <summary>These sections, and all of this file that they lead to.</summary>
    public List<int> Closure(IEnumerable<int> starts)
    {
        // Section 0 stands for none.
        HashSet<int> seen = [0];
        List<int> found = [];
        void Add(IEnumerable<int> indices)
        {
            foreach (var index in indices)
            {
                if (seen.Add(index))
                    found.Add(index);
            }
        }

        Add(starts);
        for (var next = 0; next < found.Count; next++)
            Add(sections[found[next]].Uses.Select(symbol => symbol.Section));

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
}
