using System.Text;
using Tkf91.Grader.Build.Binding;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Handout;

internal enum Language
{
    Csharp,
    C,
    Cpp,
}

/// <summary>
/// The folder that a student starts from. It is written from the contract, but a template of the assignment or of its
/// base class takes the place of ours with the same name.
/// </summary>
internal sealed class Starter(Language language, Course course)
{
    private readonly Assignment assignment = course.Assignment;
    private readonly Contract contract = course.Contract;

    private bool IsCSharp => language == Language.Csharp;

    private string Extension => language == Language.Cpp ? "cpp" : "c";

    private string Header => $"{contract.FunctionName(EntryNames.Scalar)}.h";

    /// <summary>The code of the starter in each language that the assignment can be solved in.</summary>
    public static List<SourceText> AllSources(Course course)
    {
        var starters = Enum.GetValues<Language>()
            .Where(language => language == Language.Csharp || course.Contract.FitsC())
            .Select(language => new Starter(language, course));
        var files = starters.SelectMany(starter => starter.Sources()).DistinctBy(file => file.Path);
        return [.. files.Select(file => new SourceText(file.Path, Encoding.UTF8.GetString(file.Content)))];
    }

    public IReadOnlyList<OutputFile> Files()
    {
        if (!IsCSharp && !contract.FitsC())
        {
            throw new InputException(
                $"{assignment.Id} takes no C or C++ functions, only programs; write the starter in csharp."
            );
        }

        return
        [
            .. Sources(),
            IsCSharp ? From("starter-project", "Practical.csproj") : From("starter-makefile", "Makefile"),
            From("starter-readme.md", "README.md"),
            From("starter-github.yml", ".github/workflows/check.yml"),
            From("starter-gitlab.yml", ".gitlab-ci.yml"),
            new("tkf91", "#!/bin/sh\nexec dotnet \"$(dirname \"$0\")/.tkf91/tkf91.dll\" \"$@\"\n"),
            new("tkf91.cmd", "@dotnet \"%~dp0.tkf91\\tkf91.dll\" %*\r\n"),
            new(".gitignore", "bin/\nobj/\n*.o\n/practical\n/report/\n!/.tkf91/**\n"),
            new(".gitattributes", "/tkf91 text eol=lf\n/.tkf91/** -text\n"),
            .. ToolCopy.Files(".tkf91", course, withHidden: false),
        ];
    }

    private OutputFile[] Sources() => IsCSharp ? CSharpSources() : NativeSources();

    private OutputFile[] CSharpSources() =>
        [From("starter-solution.cs", "Solution.cs"), From("starter-program.cs", "Program.cs")];

    private OutputFile[] NativeSources() =>
        [
            .. contract.Entries().Select(entry => From("starter-entry.c", $"{entry}.{Extension}", entry)),
            From("starter-header.h", Header),
            From("starter-main.c", $"main.{Extension}"),
        ];

    private OutputFile From(string template, string path, string entry = EntryNames.Scalar)
    {
        var model = Model(entry);
        var type = assignment.GetType();
        var own = Templates.RenderOwn(type, template, model) ?? Templates.RenderOwn(type.BaseType!, template, model);
        return new(path, own ?? Templates.Render(template, model));
    }

    private object Model(string entry)
    {
        var example = course.Suite.Cases.First();
        var calling = new CallingProgram(assignment, example);
        var scalar = IsCSharp ? contract.Method : contract.FunctionName(EntryNames.Scalar);
        var arguments = IsCSharp
            ? contract.Parameters.Select(field => field.Name)
            : contract.Slots().Select(slot => slot.Name);
        object? rules = assignment.Rules;
        return new
        {
            language,
            Extension,
            Header,
            entry,
            scalar,
            arguments,
            rules,
            assignment.Id,
            assignment.Summary,
            assignment.View.Title,
            Provenance.Version,
            Entries = contract.Entries().Select(EntryModel),
            Statements = IsCSharp ? calling.InCSharp($"Practical.Solution.{scalar}") : calling.InC(scalar),
            ExampleLine = Spelling.ForShell(example.Problem.Input.ToString()),
            Conventions = Templates.RenderOwn(
                assignment.GetType(),
                "conventions.md",
                new
                {
                    assignment.Id,
                    language,
                    rules,
                }
            ),
            IsTimed = assignment.Speed is not null,
            HasHidden = course.Hidden is not null,
        };
    }

    private object EntryModel(string entry) =>
        new
        {
            Name = entry,
            Bits = entry == EntryNames.Avx ? 256 : 128,
            Declaration = IsCSharp
                ? CSharpText.Declaration(contract, entry)
                : CText.Declaration(contract, contract.FunctionName(entry)),
        };
}
