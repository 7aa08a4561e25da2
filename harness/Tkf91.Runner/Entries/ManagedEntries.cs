using System.Reflection;
using System.Runtime.Loader;

namespace Tkf91.Runner;

/// <summary>Finds the entries in .NET assemblies.</summary>
internal static class ManagedEntries
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    private static readonly Type[] ParameterTypes = [typeof(string), typeof(string), typeof(double), typeof(double), typeof(double), typeof(double[])];

    // Its own context, so that a submission's assembly may have any name, even that of one of ours.
    private static readonly AssemblyLoadContext Context = new("submission");

    private delegate (double, string, string) Entry(string a, string b, double lambda, double mu, double t, double[] pi);

    public static bool IsSubmitted(Assembly assembly) => AssemblyLoadContext.GetLoadContext(assembly) == Context;

    /// <summary>Searches all the assemblies, which may depend on each other.</summary>
    public static IReadOnlyList<FoundEntry> Find(string[] files)
    {
        var loadErrors = new List<string>();
        var assemblies = files.Select(file => Load(file, loadErrors)).OfType<Assembly>().ToList();
        var methods = assemblies.SelectMany(assembly => LoadableTypes(assembly, loadErrors)).SelectMany(type => type.GetMethods(Declared)).ToList();
        var named = EntryNames.All.ToDictionary(entry => entry, entry => methods.FindAll(method => EntryNames.IsNamedFor(entry, method.Name)));

        // With any entry in place, a method of another name is a helper, not a misnamed entry.
        if (named.Values.All(list => list.Count == 0))
        {
            foreach (var method in methods.Where(LooksLikeAnEntry))
                named[EntryNames.Guess(method.Name)].Add(method);
        }

        return [.. EntryNames.All.Select(entry => Choose(entry, named[entry], entry == EntryNames.Scalar ? loadErrors : []))];
    }

    /// <summary>The grader's own baseline or reference, which is timed through the same runner as a submission.</summary>
    public static IReadOnlyList<FoundEntry> FindIn(string file, string type)
    {
        var method = Context.LoadFromAssemblyPath(file).GetType(type, throwOnError: true)!.GetMethod(EntryNames.MethodName(EntryNames.Scalar))!;
        return [new(new(EntryNames.Scalar, true, []), () => Bind(method))];
    }

    private static FoundEntry Choose(string entry, List<MethodInfo> methods, List<string> loadErrors)
    {
        var proper = methods.FindAll(method => Fault(entry, method) is null);
        if (proper.Count == 1)
            return new(new(entry, true, [$"{proper[0].DeclaringType!.FullName!.Replace('+', '.')}.{proper[0].Name}"]), () => Bind(proper[0]));

        var candidates = proper.Count > 1
            ? proper.Select(method => $"{Signature(method)}: is one of {proper.Count} that fit; keep one public")
            : methods.Select(method => $"{Signature(method)}: {Fault(entry, method)}").Concat(loadErrors.Distinct());
        return new(new(entry, false, [.. candidates.Take(5)]), null);
    }

    private static Func<Call, Reply> Bind(MethodInfo method)
    {
        var entry = method.CreateDelegate<Entry>();
        return call =>
        {
            var (score, rowA, rowB) = entry(call.A, call.B, call.Lambda, call.Mu, call.T, call.Pi);
            return new(ReplyKind.Answer, score, rowA, rowB);
        };
    }

    private static string? Fault(string entry, MethodInfo method) =>
        !EntryNames.IsNamedFor(entry, method.Name) ? "has another name"
        : !method.IsStatic ? "is not static"
        : !method.IsPublic ? "is not public"
        : !method.DeclaringType!.IsVisible ? "is in a type that is not public"
        : method.ContainsGenericParameters || method.IsAbstract ? "is generic or abstract"
        : !Parameters(method).SequenceEqual(ParameterTypes) ? "has other parameters"
        : method.ReturnType != typeof((double, string, string)) ? "returns another type"
        : null;

    private static bool LooksLikeAnEntry(MethodInfo method) =>
        method.IsPublic && (method.Name.Contains("tkf", StringComparison.OrdinalIgnoreCase) || Parameters(method).SequenceEqual(ParameterTypes));

    private static Type[] Parameters(MethodInfo method)
    {
        try
        {
            return Array.ConvertAll(method.GetParameters(), parameter => parameter.ParameterType);
        }
        catch (Exception exception) when (exception is IOException or TypeLoadException)
        {
            // The signature names a type from an assembly that was not handed in, so this is no entry.
            return [];
        }
    }

    private static string Signature(MethodInfo method) =>
        $"{(method.IsPublic ? "public " : "")}{(method.IsStatic ? "static " : "")}{Name(method.ReturnType)} "
        + $"{method.DeclaringType!.Name}.{method.Name}({string.Join(", ", Parameters(method).Select(Name))})";

    private static string Name(Type type) => type switch
    {
        { IsArray: true } => $"{Name(type.GetElementType()!)}[]",
        { IsByRef: true } => $"ref {Name(type.GetElementType()!)}",
        { IsGenericType: true } when type.Name.StartsWith("ValueTuple", StringComparison.Ordinal) => $"({Arguments(type)})",
        { IsGenericType: true } => $"{type.Name.Split('`')[0]}<{Arguments(type)}>",
        { Name: "Double" or "String" or "Char" or "Void" } => type.Name.ToLowerInvariant(),
        { Name: "Single" } => "float",
        { Name: "Int32" } => "int",
        _ => type.Name,
    };

    private static string Arguments(Type type) => string.Join(", ", type.GetGenericArguments().Select(Name));

    private static Assembly? Load(string file, List<string> errors)
    {
        try
        {
            return Context.LoadFromAssemblyPath(file);
        }
        catch (Exception exception) when (exception is BadImageFormatException or FileLoadException)
        {
            errors.Add($"{Path.GetFileName(file)}: is not an assembly that .NET {Environment.Version.Major} can load");
            return null;
        }
    }

    private static IEnumerable<Type> LoadableTypes(Assembly assembly, List<string> errors)
    {
        try
        {
            return assembly.GetTypes();
        }
        catch (ReflectionTypeLoadException exception)
        {
            errors.AddRange(exception.LoaderExceptions.Select(error => $"{assembly.GetName().Name}: {error?.Message.Split('\n')[0]}"));
            return exception.Types.OfType<Type>();
        }
    }
}
