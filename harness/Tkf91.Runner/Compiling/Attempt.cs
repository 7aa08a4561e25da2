using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;

namespace Tkf91.Runner.Compiling;

/// <summary>
/// Compiles one scope. What does not compile is cut out, round after round, unless the entry needs it.
/// </summary>
internal sealed class Attempt
{
    private const int MostRounds = 100;

    private readonly Workspace workspace;
    private readonly Rivals rivals;
    private readonly List<SyntaxNode> cut = [];
    private readonly List<Diagnostic> forgiven = [];
    private readonly Compilation uncut;
    private CSharpCompilation compilation;
    private IReadOnlyList<Diagnostic>? warnings;

    /// <param name="entry">Null where there is none, so that everything counts as needed.</param>
    public Attempt(Workspace workspace, Scope scope, Candidate? entry)
    {
        this.workspace = workspace;
        Scope = scope;
        var entryFile = entry?.File ?? "";
        compilation = workspace.Compilation(scope);
        rivals = new(compilation.SyntaxTrees, path => workspace.Remoteness(path, scope.Project, entryFile));

        // Only one file may have top-level statements, and they matter only if the entry is among them.
        var programFile = entry?.Node is LocalFunctionStatementSyntax ? entryFile : null;
        var programs = compilation
            .SyntaxTrees.Where(tree => tree.FilePath != programFile)
            .SelectMany(tree => Declarations.Outermost(tree).OfType<GlobalStatementSyntax>());
        Cut([.. rivals.Losers, .. programs, .. SigningAttributes()]);
        if (programFile is not null)
            compilation = compilation.WithOptions(TopLevelOptions(compilation.Options));
        uncut = workspace.Generators.AddTo(compilation);
        if (scope.Project.Standing == Standing.WithoutProject)
            Cut([.. StrangersInitializers(entry)]);
    }

    public Scope Scope { get; }

    /// <summary>The assembly, once it has been built.</summary>
    public byte[]? Image { get; private set; }

    /// <summary>Whether all of the scope compiles as it is, so that the assembly serves any entry in it.</summary>
    public bool IsClean => Image is not null && forgiven.Count == 0;

    public bool LacksNames { get; private set; }

    /// <summary>Those among the errors that stopped the build.</summary>
    public string[] UnknownNamespaces { get; private set; } = [];

    public Needs NeedsOf(Candidate? entry)
    {
        bool IsRootFile(string path) => entry is null ? workspace.IsSubmitted(path) : path == entry.File;

        var declarations = uncut.SyntaxTrees.Where(tree => IsRootFile(tree.FilePath)).SelectMany(Declarations.In);
        return new(uncut, declarations.Where(member => entry is null || member.Span.Contains(entry.Node.Span)));
    }

    public Ambiguity? AmbiguityAmong(Needs needs) => rivals.Undecided.FirstOrDefault(item => needs.Has(item.Key)).Value;

    /// <summary>Sets <see cref="Image"/> and gives the warnings, or else gives the errors.</summary>
    public Message[] Build(Needs needs, string assemblyName)
    {
        for (var round = 1; warnings is null; round++)
        {
            var errors = Emit(assemblyName);
            LacksNames |= errors.Exists(Diagnostics.IsUnknownName);
            var fatal = errors.FindAll(error => IsNeeded(error, needs));
            if (fatal.Count > 0)
            {
                var causes = errors.Concat(forgiven).Where(error => error.IsIn(needs) && error.MayExplain(fatal));
                return Failure([.. fatal.Union(causes)]);
            }

            var cuttable = errors.FindAll(IsInOwnTree);
            if (round == MostRounds || (errors.Count > 0 && cuttable.Count == 0))
                return Failure(errors);

            forgiven.AddRange(cuttable);
            Cut([.. cuttable.Select(error => WhatToCut(error, needs))]);
        }

        return warnings.Where(warning => warning.IsIn(needs) && !ComesOfCutting(warning)).ToMessages();
    }

    public Message[] Forgiven(Needs needs) => forgiven.Where(error => error.IsIn(needs)).ToMessages();

    private static CSharpCompilationOptions TopLevelOptions(CSharpCompilationOptions options)
    {
        // Nothing but the grader calls the entry.
        const string UnusedFunction = "CS8321";
        return options
            .WithOutputKind(OutputKind.ConsoleApplication)
            .WithSpecificDiagnosticOptions(
                options.SpecificDiagnosticOptions.SetItem(UnusedFunction, ReportDiagnostic.Suppress)
            );
    }

    // A file that does not parse, and that the entry does not need, goes as a whole.
    private static SyntaxNode WhatToCut(Diagnostic error, Needs needs) =>
        !error.IsIn(needs) && error.IsSyntaxError() ? error.Location.SourceTree!.GetRoot() : Cutting.Around(error);

    private Message[] Failure(List<Diagnostic> errors)
    {
        UnknownNamespaces = [.. errors.Select(Diagnostics.UnknownNamespace).OfType<string>()];
        return errors.ToMessages();
    }

    private bool IsNeeded(Diagnostic error, Needs needs) =>
        error.IsIn(needs)
        && IsInOwnTree(error)
        && Cutting.Around(error) switch
        {
            CompilationUnitSyntax => true,
            MemberDeclarationSyntax declaration => needs.Has(Place.Of(declaration)),
            _ => false,
        };

    // A generator's output is written anew in each round, so there is no cutting it.
    private bool IsInOwnTree(Diagnostic error) =>
        error.Location.SourceTree is { } tree && compilation.ContainsSyntaxTree(tree);

    // A member that only the cut code used looks unused afterwards.
    private bool ComesOfCutting(Diagnostic warning)
    {
        var name = warning.Location.SourceTree!.GetText().ToString(warning.Location.SourceSpan);
        return warning.IsAboutUnusedMember()
            && cut.SelectMany(node => node.DescendantTokens()).Any(token => token.Text == name);
    }

    // Signing fails here with an error that has no place to cut, and a signature changes no result.
    private IEnumerable<SyntaxNode> SigningAttributes() =>
        compilation
            .SyntaxTrees.SelectMany(Declarations.AttributesIn)
            .Where(attribute => Declarations.NameOf(attribute) is "AssemblyKeyFile" or "AssemblyKeyName");

    // A module initializer runs unasked. Without a project, one in another folder that shares nothing with the entry is
    // another program's.
    private IEnumerable<SyntaxNode> StrangersInitializers(Candidate? entry) =>
        from tree in compilation.SyntaxTrees
        where entry is not null && Workspace.FolderOf(tree.FilePath) != Workspace.FolderOf(entry.File)
        from attribute in Declarations.AttributesIn(tree)
        where
            Declarations.NameOf(attribute) == "ModuleInitializer"
            && !new Needs(uncut, [attribute]).Overlaps(NeedsOf(entry))
        select attribute;

    private void Cut(List<SyntaxNode> nodes)
    {
        cut.AddRange(nodes);
        compilation = compilation.Without(nodes);
    }

    /// <summary>Gives the errors.</summary>
    private List<Diagnostic> Emit(string assemblyName)
    {
        var complete = workspace.Generators.AddTo(compilation).WithAssemblyName(assemblyName);
        var resources = Scope.Settings.Resources.Select(resource => new ResourceDescription(
            resource.Key,
            () => File.OpenRead(resource.Value),
            isPublic: true
        ));
        using var image = new MemoryStream();
        var result = complete.Emit(
            image,
            manifestResources: resources,
            options: new(debugInformationFormat: DebugInformationFormat.Embedded)
        );
        if (result.Success)
        {
            Image = image.ToArray();
            warnings = [.. result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Warning)];
            return [];
        }

        // Emit stops at the first stage that has errors.
        return
        [
            .. complete
                .GetDiagnostics()
                .Union(result.Diagnostics)
                .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error),
        ];
    }
}
