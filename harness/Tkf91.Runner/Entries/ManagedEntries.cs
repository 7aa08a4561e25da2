using System.Reflection;
using System.Runtime.Loader;

namespace Tkf91.Runner.Entries;

/// <summary>Finds the entries in .NET assemblies.</summary>
internal sealed class ManagedEntries(Contract contract)
{
    /// <summary>Leaves it to the runner to find an entry among all the assemblies.</summary>
    public const string Anywhere = "*";

    /// <summary>Says that the sources have no such entry, whatever an older assembly beside them has.</summary>
    public const string Nowhere = "-";

    private const int MostShown = 5;
    private const BindingFlags Declared =
        BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Static
        | BindingFlags.Instance
        | BindingFlags.DeclaredOnly;

    // Its own context, so that a submission's assembly may have any name, even that of one of ours.
    private static readonly AssemblyLoadContext Context = new("submission");

    public static bool IsSubmitted(Assembly assembly) => AssemblyLoadContext.GetLoadContext(assembly) == Context;

    /// <summary>Says where the compiler found an entry.</summary>
    /// <param name="method">With its type. Null if the compiler could not choose.</param>
    public static string Within(string assembly, string? method) => $"{assembly} {method}";

    /// <param name="arguments">
    /// Where to look for each entry of the contract, and then the assemblies' files.
    /// </param>
    public IReadOnlyList<FoundEntry> Find(string[] arguments)
    {
        var entries = contract.Entries();
        var places = arguments[..entries.Count];
        var files = arguments[entries.Count..];
        var loadErrors = new List<string>();
        var assemblies = files.Select(file => Load(file, loadErrors)).OfType<Assembly>().ToList();
        return [.. entries.Zip(places, (entry, place) => Search(entry, place, assemblies, loadErrors))];
    }

    /// <summary>
    /// The grader's own baseline or reference, which is timed through the same runner as a submission.
    /// </summary>
    /// <param name="files">The assembly that has the type, and then those that it may use.</param>
    public IReadOnlyList<FoundEntry> FindIn(string[] files, string type)
    {
        var assemblies = Array.ConvertAll(files, Context.LoadFromAssemblyPath);
        var owner = assemblies[0].GetType(type, throwOnError: true)!;
        var method = owner.GetMethod(contract.Method)!;
        var search = new EntrySearch(EntryNames.Scalar, Callable: true, []);
        return [new(search, new ManagedCall(contract, method).Bind)];
    }

    private FoundEntry Search(string entry, string place, List<Assembly> assemblies, List<string> loadErrors)
    {
        var (assemblyName, fullName) = place.Split(' ') is [var first, var second] ? (first, second) : (place, "");
        var methods = assemblies
            .Where(assembly => place == Anywhere || assembly.GetName().Name == assemblyName)
            .SelectMany(assembly => LoadableTypes(assembly, loadErrors))
            .SelectMany(type => type.GetMethods(Declared))
            .Select(method => ManagedMethod.Of(contract, method))
            .OfType<ManagedMethod>()
            .ToList();
        var meant =
            fullName.Length > 0
                ? methods.FindAll(method => method.Outline.FullName == fullName)
                : new EntryChoice(contract).Meant(entry, methods, method => method.Outline);
        return Choose(entry, meant, entry == EntryNames.Scalar ? loadErrors : []);
    }

    private static FoundEntry Choose(string entry, List<ManagedMethod> methods, List<string> loadErrors)
    {
        var callable = methods.FindAll(method => method.Call.Obstacle is null);
        int Distance(ManagedMethod method) => method.Departures(entry).Count();
        var least = callable.Count == 0 ? 0 : callable.Min(Distance);
        var closest = callable.FindAll(method => Distance(method) == least);
        if (closest is [var only])
        {
            var departures = string.Join(", ", only.Departures(entry));
            var search = new EntrySearch(entry, Callable: true, [only.Outline.FullName])
            {
                Departures = departures == "" ? [] : [$"{only}: {departures}"],
            };
            return new(search, only.Call.Bind);
        }

        var candidates =
            closest.Count > 1
                ? closest.Select(method => $"{method}: is one of {closest.Count} that fit; keep one")
                : methods.Select(method => $"{method}: {method.Call.Obstacle}").Concat(loadErrors.Distinct());
        return new(new(entry, Callable: false, [.. candidates.Take(MostShown)]), Bind: null);
    }

    private static Assembly? Load(string file, List<string> errors)
    {
        try
        {
            return DebuggableImage.IsWanted ? DebuggableImage.Load(Context, file) : Context.LoadFromAssemblyPath(file);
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
            var reasons = exception.LoaderExceptions.Select(error => error?.Message.Split('\n')[0]);
            errors.AddRange(reasons.Select(reason => $"{assembly.GetName().Name}: {reason}"));
            return exception.Types.OfType<Type>();
        }
    }
}
