using System.Reflection;

namespace Tkf91.Runner.Entries;

/// <summary>A method of a submitted assembly, in its author's terms.</summary>
internal sealed record ManagedMethod(Contract Contract, MethodInfo Info, MethodOutline Outline)
{
    // A function among top-level statements is compiled as <<Main>$>g__Name|0_0.
    private const string TopLevelPrefix = "<<Main>$>g__";

    public ManagedCall Call => new(Contract, Info);

    /// <summary>
    /// Null for one that the compiler made up, or that names a type from an assembly that was not handed in.
    /// </summary>
    public static ManagedMethod? Of(Contract contract, MethodInfo method)
    {
        var name = method.Name.StartsWith(TopLevelPrefix, StringComparison.Ordinal)
            ? method.Name[TopLevelPrefix.Length..].Split('|')[0]
            : method.Name;
        if (name.StartsWith('<'))
            return null;

        try
        {
            var given = method.GetParameters().Where(parameter => !parameter.IsOut).ToList();
            var hasShape =
                given.Count >= contract.Parameters.Count
                && given.Skip(contract.Parameters.Count).All(parameter => parameter.IsOptional);
            var type = method.DeclaringType!;
            var isPublicAndStatic = method.IsPublic && method.IsStatic && type.IsVisible;
            return new(contract, method, new(SourceName(type), name, hasShape, isPublicAndStatic));
        }
        catch (Exception exception) when (exception is IOException or TypeLoadException)
        {
            return null;
        }
    }

    /// <summary>How it differs from the contract, each as the end of a sentence.</summary>
    public IEnumerable<string> Departures(string entry)
    {
        if (!Contract.IsNamedFor(entry, Outline.Name))
            yield return "has another name";
        if (!Info.IsStatic)
            yield return "is not static";
        if (!Info.IsPublic)
            yield return "is not public";
        else if (!Info.DeclaringType!.IsVisible)
            yield return "is in a type that is not public";
        if (!Call.HasExactParameters)
            yield return "has other parameters";
        if (!Call.HasExactResult)
            yield return "returns another type";
    }

    public override string ToString()
    {
        var modifiers = (Info.IsPublic ? "public " : "") + (Info.IsStatic ? "static " : "");
        var parameters = Info.GetParameters()
            .Select(parameter => (parameter.IsOut ? "out " : "") + Spelled(parameter.ParameterType));
        var typeName = Outline.Type.Split('.')[^1];
        return $"{modifiers}{Spelled(Info.ReturnType)} {typeName}.{Outline.Name}({string.Join(", ", parameters)})";
    }

    // A generic type's name ends in `1, and that of a file-local one starts with <File>F…__.
    private static string SourceName(Type type)
    {
        var name = (type.Name.StartsWith('<') ? type.Name.Split("__", 2)[^1] : type.Name).Split('`')[0];
        var container = type.DeclaringType is { } outer ? SourceName(outer) : type.Namespace;
        return container is null ? name : $"{container}.{name}";
    }

    private static string Spelled(Type type) =>
        type switch
        {
            { IsArray: true } => $"{Spelled(type.GetElementType()!)}[]",
            { IsByRef: true } => Spelled(type.GetElementType()!),
            { IsGenericType: true } when type.Name.StartsWith("ValueTuple", StringComparison.Ordinal) =>
                $"({Arguments(type)})",
            { Name: "Nullable`1" } => $"{Arguments(type)}?",
            { IsGenericType: true } => $"{type.Name.Split('`')[0]}<{Arguments(type)}>",
            { Name: "Double" or "String" or "Char" or "Void" or "Object" or "Byte" } => type.Name.ToLowerInvariant(),
            { Name: "Single" } => "float",
            { Name: "Int32" } => "int",
            _ => type.Name,
        };

    private static string Arguments(Type type) => string.Join(", ", type.GetGenericArguments().Select(Spelled));
}
