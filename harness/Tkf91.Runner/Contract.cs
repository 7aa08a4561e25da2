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
}

/// <summary>One parameter or one result.</summary>
/// <param name="Name">In camel case, as JSON spells it.</param>
/// <param name="Count">For <see cref="ValueKind.Numbers"/>, how many there always are. 0 if that varies.</param>
internal sealed record Field(string Name, ValueKind Kind, int Count = 0)
{
    public Type ManagedType() =>
        Kind switch
        {
            ValueKind.Text => typeof(string),
            ValueKind.Number => typeof(double),
            ValueKind.Integer => typeof(int),
            ValueKind.Numbers => typeof(double[]),
            _ => typeof(Dictionary<string, string>),
        };
}

/// <summary>What an assignment asks students to write. Everything that finds or calls an entry follows this.</summary>
/// <param name="Method">The scalar entry's name in C#. Its other names are made from this one.</param>
/// <param name="Results">Several are a tuple in C#. In C the first is returned, and the others are buffers.</param>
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
    /// <summary>A C entry can have this many doubles as parameters, and as many parameters of other types.</summary>
    public const int MostNativeArguments = 8;

    public IReadOnlyList<string> Entries() => HasVectorEntries ? EntryNames.All : [EntryNames.Scalar];

    /// <summary>In C#, such as <c>EditDistanceAvx</c>.</summary>
    public string MethodName(string entry) => entry == EntryNames.Scalar ? Method : Method + NameStyle.Pascal(entry);

    /// <summary>In C, such as <c>edit_distance_avx</c>.</summary>
    public string FunctionName(string entry) => NameStyle.Snake(MethodName(entry));

    /// <summary>Whether a function has the entry's name, but for letter case and underscores.</summary>
    public bool IsNamedFor(string entry, string function) => NameStyle.AreAlike(function, MethodName(entry));

    /// <summary>Whether C can declare it: a number is returned, and each array has a length that is known.</summary>
    public bool FitsC()
    {
        var doubles = Parameters.Count(field => field.Kind == ValueKind.Number);
        var others = Parameters.Count - doubles + Results.Count - 1;
        return Results[0].Kind is ValueKind.Number or ValueKind.Integer
            && Results.Skip(1).All(field => field.Kind == ValueKind.Text)
            && Parameters.All(field => field.Kind != ValueKind.NamedTexts)
            && Parameters.All(field => field.Kind != ValueKind.Numbers || field.Count > 0)
            && Math.Max(doubles, others) <= MostNativeArguments;
    }
}
