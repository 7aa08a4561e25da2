namespace Tkf91.Grader.Build.Native;

/// <summary>One way to compile a unit.</summary>
/// <param name="Standard">As <c>-std</c> takes it, which also tells the language.</param>
internal sealed record Recipe(CToolchain Compiler, string Standard, CompileOptions Options)
{
    private const string UsualC = "gnu17",
        UsualCpp = "gnu++20",
        NewestC = "gnu2x",
        NewestCpp = "gnu++2b";

    public bool IsCpp => Standard.Contains("++");

    /// <summary>With what other systems' compilers and libraries offer.</summary>
    public bool IsPortable { get; init; }

    /// <summary>Accepts what older compilers did.</summary>
    public bool IsLenient { get; init; }

    /// <summary>A function of C that is not declared is an error, not a guess that it returns an int.</summary>
    public bool NeedsPrototypes { get; init; }

    public bool HasOpenMp { get; init; }

    /// <summary>An inline function of C is also there to be called, as in Visual Studio.</summary>
    public bool KeepsInlines { get; init; }

    /// <summary>Such as "clang as C++20".</summary>
    public string Description =>
        $"{Compiler.Name} as {(IsCpp ? "C++" : "C")}{Standard[^2..] switch { "2b" or "2x" => "23", var year => year }}";

    public IEnumerable<string> Command
    {
        get
        {
            List<string> words =
            [
                Compiler.Driver(IsCpp),
                "-x",
                IsCpp ? "c++" : "c",
                $"-std={Standard}",
                .. Compiler.Flags,
            ];
            words.Add(IsCpp ? "-Wno-error=register" : "-fcommon");
            if (HasOpenMp)
                words.Add("-fopenmp");
            if (KeepsInlines)
                words.Add("-fgnu89-inline");
            if (IsLenient)
                words.AddRange(LenientFlags);
            if (NeedsPrototypes && !IsCpp)
                words.Add("-Werror=implicit-function-declaration");
            return [.. words, .. Options.Flags];
        }
    }

    private string[] LenientFlags =>
        (Compiler.IsClang, IsCpp) switch
        {
            (true, true) => ["-fms-extensions", "-fdelayed-template-parsing", "-Wno-c++11-narrowing"],
            (true, false) =>
            [
                "-Wno-error=implicit-function-declaration",
                "-Wno-error=implicit-int",
                "-Wno-error=return-type",
            ],
            (false, true) => ["-fpermissive"],
            (false, false) => [],
        };

    public bool FindsSameHeaders(Recipe other) =>
        Compiler == other.Compiler && Options == other.Options && IsCpp == other.IsCpp;

    public static Recipe First(Unit unit, CToolchain compiler)
    {
        var written = unit.IsCpp ? unit.Options.CppStandard : unit.Options.CStandard;
        return new(compiler, written is null ? Usual(unit.IsCpp) : WithExtensions(written), unit.Options);
    }

    /// <summary>What to try after the first has failed, the likeliest first.</summary>
    public static IEnumerable<Recipe> Fallbacks(Unit unit, IReadOnlyList<CToolchain> compilers)
    {
        var usesOpenMp =
            unit.Outline.MentionsAny("omp", "_OPENMP") && unit.Outline.MentionsAny("omp_", "_OPENMP", "pragma");
        var first = First(unit, compilers[0]) with { HasOpenMp = usesOpenMp };
        var portable = first with { IsPortable = true };
        var other = compilers[^1].Cpp is not null || !unit.IsCpp ? compilers[^1] : compilers[0];
        var (newest, older) = unit.IsCpp ? (NewestCpp, "gnu++14") : (NewestC, "gnu89");

        if (Portability.IsCalledFor(unit.Outline))
        {
            yield return portable with
            {
                HasOpenMp = false,
            };
        }

        yield return first with
        {
            Compiler = other,
        };
        yield return portable with
        {
            HasOpenMp = false,
        };
        yield return portable with
        {
            Standard = newest,
            HasOpenMp = false,
            IsLenient = true,
        };
        yield return portable with
        {
            Compiler = other,
            Standard = newest,
            IsLenient = true,
        };
        yield return portable with
        {
            Compiler = other,
            Standard = older,
            IsLenient = true,
        };

        // Without GNU's additions, names such as getline and y1 are free.
        yield return first with
        {
            Standard = first.Standard.Replace("gnu", "c"),
            HasOpenMp = false,
        };
        if (unit.Options != CompileOptions.None)
            yield return new(compilers[0], Usual(unit.File.Extension != ".c"), CompileOptions.None);
        if (!unit.IsCpp && compilers[0].Cpp is not null)
        {
            yield return portable with
            {
                Standard = UsualCpp,
                HasOpenMp = false,
            };
        }
    }

    private static string Usual(bool isCpp) => isCpp ? UsualCpp : UsualC;

    // Compilers that came out before a standard know it only by its working name.
    private static string WithExtensions(string standard) =>
        (standard.Contains("++"), standard[^2..]) switch
        {
            (true, "23" or "26" or "2c") => NewestCpp,
            (false, "23" or "2y") => NewestC,
            (true, var year) => $"gnu++{year}",
            (false, var year) => $"gnu{year}",
        };
}
