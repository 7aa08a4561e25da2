using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Tkf91.Runner.Entries;

namespace Tkf91.Runner.Compiling;

/// <summary>
/// Finds the method that is meant for each entry, and builds it apart from the others, so that it fails alone.
/// </summary>
internal sealed class EntryCompiler(Workspace workspace, string outputFolder)
{
    private readonly EntryChoice choice = new(workspace.Contract);
    private readonly List<Candidate> methods = [.. Candidate.AllIn(workspace)];
    private readonly List<Success> built = [];
    private bool lacksNames;

    public CompileResult CompileAll()
    {
        List<CompiledEntry> entries = [.. workspace.Contract.Entries().Select(Compile).OfType<CompiledEntry>()];
        if (entries.Count == 0)
            entries.Add(Build(entry: null, method: null));

        var withCode =
            from project in workspace.Projects
            from path in project.Files
            where Declarations.Outermost(workspace.Parse(path, project.Settings)).Any()
            select path;
        return new(
            [.. entries],
            methods.Exists(method => choice.HasEntryName(method.Outline)),
            lacksNames,
            [.. workspace.Projects.SelectMany(project => project.Files).Except(withCode)]
        );
    }

    private static string[] AssembliesCalledBy(byte[] image)
    {
        using var reader = new PEReader(new MemoryStream(image));
        var metadata = reader.GetMetadataReader();
        var references = metadata.AssemblyReferences.Select(metadata.GetAssemblyReference);
        return [.. references.Select(reference => metadata.GetString(reference.Name))];
    }

    /// <summary>Null if no method is meant for the entry.</summary>
    private CompiledEntry? Compile(string entry)
    {
        var meant = choice.Meant(entry, methods, method => method.Outline);
        var plainest = meant.GroupBy(method => method.Doubt()).MinBy(same => same.Key)?.ToList() ?? [];
        if (plainest.Count == 0)
            return null;
        if (plainest.DistinctBy(method => (method.File, method.Outline.FullName)).Count() == 1)
            return Build(entry, plainest[0]);
        if (OneOf(plainest) is { } chosen)
            return Build(entry, chosen);

        string[] files = [.. plainest.Select(method => method.File).Distinct()];
        if (files.Length > 1 && choice.HasEntryName(plainest[0].Outline))
            return new(entry) { NeededFiles = files, Ambiguity = new(plainest[0].Outline.Name, files) };

        // With no method named, the runner will list those that fit.
        return Build(entry, plainest[0]) with
        {
            Method = null,
        };
    }

    /// <summary>Any of several copies, or the one that calls all the others. Null for differing versions.</summary>
    private Candidate? OneOf(List<Candidate> rivals)
    {
        var needs = rivals.ConvertAll(NeedsOf);
        var texts = needs.ConvertAll(TextsOf);
        var areCopies =
            texts.TrueForAll(texts[0].SetEquals) && rivals.DistinctBy(method => method.Outline).Count() == 1;
        if (areCopies)
            return rivals.MinBy(method => method.File.Length);

        bool HasAllRivals(Needs own) => rivals.TrueForAll(other => own.Has(Place.Of(Declarations.Around(other.Node)!)));
        var callers = rivals.Where((_, index) => HasAllRivals(needs[index])).ToList();
        return callers is [var only] ? only : null;
    }

    private Needs NeedsOf(Candidate method)
    {
        var authorsScope = workspace.ScopesOf(method.Project, method.File).First();
        return new Attempt(workspace, authorsScope, method).NeedsOf(method);
    }

    private HashSet<string> TextsOf(Needs needs) =>
        [.. needs.Files.Where(workspace.IsSubmitted).Select(path => workspace.Source(path).Text)];

    private CompiledEntry Build(string? entry, Candidate? method)
    {
        var project = method?.Project ?? workspace.Projects.MinBy(one => one.Standing)!;
        CompiledEntry? firstFailure = null;
        foreach (var scope in workspace.ScopesOf(project, method?.File ?? project.Files[0]))
        {
            var result = Build(entry, method, scope);
            if (result.Assembly is not null)
                return result;

            // The errors of the author's own build are the ones that they will recognize.
            firstFailure ??= result;
            if (firstFailure.Ambiguity is not null)
                break;
        }

        return firstFailure!;
    }

    private CompiledEntry Build(string? entry, Candidate? method, Scope scope)
    {
        var earlier = built.Find(other =>
            other.Attempt.IsClean && other.Entry?.File == method?.File && other.Attempt.Scope.Project == scope.Project
        );
        var attempt = earlier?.Attempt ?? new Attempt(workspace, scope, method);
        var assembly = earlier?.Assembly ?? $"Submission{built.Count + 1}";
        var needs = attempt.NeedsOf(method);
        var result = new CompiledEntry(entry)
        {
            Method = method?.Outline.FullName,
            Project = scope.Project.Name,
            NeededFiles = [.. needs.Files.Where(workspace.IsSubmitted)],
            Ambiguity = method is null ? null : attempt.AmbiguityAmong(needs),
        };
        if (result.Ambiguity is not null)
            return result;

        result = result with { Messages = attempt.Build(needs, assembly) };
        lacksNames |= attempt.LacksNames;
        if (attempt.Image is null)
            return result with { UnknownNamespaces = attempt.UnknownNamespaces };

        built.Add(new(method, attempt, assembly));
        File.WriteAllBytes(Path.Combine(outputFolder, $"{assembly}.dll"), attempt.Image);
        return result with
        {
            Assembly = assembly,
            Calls = AssembliesCalledBy(attempt.Image),
            Forgiven = attempt.Forgiven(needs),
        };
    }

    private sealed record Success(Candidate? Entry, Attempt Attempt, string Assembly);
}
