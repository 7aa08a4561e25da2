namespace Tkf91.Runner;

/// <summary>The types of value that an entry can take and give.</summary>
internal enum ValueKind : byte
{
    /// <summary>A <see cref="string"/>.</summary>
    Text,

    /// <summary>A <see cref="double"/>.</summary>
    Number,

    /// <summary>An <see cref="int"/>.</summary>
    Integer,

    /// <summary>An array of <see cref="double"/>.</summary>
    Numbers,

    /// <summary>A dictionary from names to strings, which is an object in JSON.</summary>
    NamedTexts,

    /// <summary>A result that may not exist. It is then null in C# and JSON, and NaN in C and in the grader.</summary>
    OptionalNumber,

    /// <summary>An array of <see cref="string"/>.</summary>
    Texts,

    /// <summary>A result that is an array of arrays of <see cref="int"/>, all of one length.</summary>
    Tuples,
}

/// <summary>One parameter or one result.</summary>
/// <param name="Name">In camel case, as JSON spells it.</param>
/// <param name="Count">
/// For <see cref="ValueKind.Numbers"/>, how many there always are, or 0 if that varies. For
/// <see cref="ValueKind.Tuples"/>, how many each has.
/// </param>
internal sealed record Field(string Name, ValueKind Kind, int Count = 0)
{
    public bool IsScalar => Kind is ValueKind.Number or ValueKind.OptionalNumber or ValueKind.Integer;

    public Type ManagedType() =>
        Kind switch
        {
            ValueKind.Text => typeof(string),
            ValueKind.Number => typeof(double),
            ValueKind.Integer => typeof(int),
            ValueKind.Numbers => typeof(double[]),
            ValueKind.OptionalNumber => typeof(double?),
            ValueKind.Texts => typeof(string[]),
            ValueKind.Tuples => typeof(int[][]),
            _ => typeof(Dictionary<string, string>),
        };
}

/// <summary>What an assignment asks students to write. Everything that finds or calls an entry follows this.</summary>
/// <param name="Method">The scalar entry's name in C#. Its other names are made from this one.</param>
/// <param name="Results">Several are a tuple in C#. <see cref="NativeSignature"/> says what they are in C.</param>
/// <param name="HasVectorEntries">Whether the same function is also wanted for SSE3 and for AVX.</param>
/// <param name="Stem">
/// How a function's name starts if it may be meant as an entry. By default it is all of <paramref name="Method"/>.
/// </param>
internal sealed record Contract(
    string Method,
    IReadOnlyList<Field> Parameters,
    IReadOnlyList<Field> Results,
    bool HasVectorEntries = false,
    string? Stem = null
)
{
    public IReadOnlyList<string> Entries() => HasVectorEntries ? EntryNames.All : [EntryNames.Scalar];

    /// <summary>In C#, such as <c>EditDistanceAvx</c>.</summary>
    public string MethodName(string entry) => entry == EntryNames.Scalar ? Method : Method + NameStyle.Pascal(entry);

    /// <summary>In C, such as <c>edit_distance_avx</c>.</summary>
    public string FunctionName(string entry) => NameStyle.Snake(MethodName(entry));

    /// <summary>Whether a function has the entry's name, but for letter case and underscores.</summary>
    public bool IsNamedFor(string entry, string function) => NameStyle.AreAlike(function, MethodName(entry));

    public bool FitsC() => new NativeSignature(this).IsPossible;
}
