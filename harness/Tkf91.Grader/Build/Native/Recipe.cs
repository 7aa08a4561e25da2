namespace Tkf91.Grader.Build.Native;

/// <summary>One way to compile a unit.</summary>
/// <param name="Standard">As <c>-std</c> takes it, which also tells the language.</param>
internal sealed record Recipe(CToolchain Compiler, string Standard, CompileOptions Options)
{
    private const string UsualC = "gnu17";
    private const string UsualCpp = "gnu++20";
    private const string NewestC = "gnu2x";
    private const string NewestCpp = "gnu++2b";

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
    public string Description
    {
        get
        {
            var language = IsCpp ? "C++" : "C";
            var year = Standard[^2..] is "2b" or "2x" ? "23" : Standard[^2..];
            return $"{Compiler.Name} as {language}{year}";
        }
    }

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
    public static List<Recipe> Fallbacks(Unit unit, IReadOnlyList<CToolchain> compilers)
    {
        var outline = unit.Outline;
        var usesOpenMp = outline.MentionsAny("omp", "_OPENMP") && outline.MentionsAny("omp_", "_OPENMP", "pragma");
        var other = compilers[^1].Cpp is not null || !unit.IsCpp ? compilers[^1] : compilers[0];
        var newest = unit.IsCpp ? NewestCpp : NewestC;
        var older = unit.IsCpp ? "gnu++14" : "gnu89";

        var first = First(unit, compilers[0]);
        var portable = first with { IsPortable = true };
        var byOther = first with { Compiler = other, HasOpenMp = usesOpenMp };
        var lenientByOther = byOther with { IsPortable = true, IsLenient = true };

        List<Recipe> recipes = Portability.IsCalledFor(outline) ? [portable, byOther] : [byOther, portable];
        recipes.Add(portable with { Standard = newest, IsLenient = true });
        recipes.Add(lenientByOther with { Standard = newest });
        recipes.Add(lenientByOther with { Standard = older });

        // Without GNU's additions, names such as getline and y1 are free.
        recipes.Add(first with { Standard = first.Standard.Replace("gnu", "c") });
        if (unit.Options != CompileOptions.None)
            recipes.Add(new(compilers[0], Usual(isCpp: unit.File.Extension != ".c"), CompileOptions.None));
        if (!unit.IsCpp && compilers[0].Cpp is not null)
            recipes.Add(portable with { Standard = UsualCpp });

        return recipes;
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
