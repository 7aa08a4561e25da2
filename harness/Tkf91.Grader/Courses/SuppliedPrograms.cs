using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;

namespace Tkf91.Grader.Courses;

/// <summary>A submission.toml that the instructor wrote.</summary>
/// <param name="IsForTheClass">Then it serves only where the work has neither one of its own nor an entry.</param>
internal sealed record SuppliedProgram(string Path, byte[] Content, bool IsForTheClass);

/// <summary>The folder beside the course file that holds them, each named for its student.</summary>
internal sealed class SuppliedPrograms
{
    public const string Folder = "programs";
    public const string ForTheClass = "all.toml";

    private readonly List<SuppliedProgram> programs;

    public SuppliedPrograms(string folder)
    {
        var paths = Directory.Exists(folder)
            ? Directory.GetFiles(folder, "*.toml").Order(StringComparer.Ordinal)
            : Enumerable.Empty<string>();
        programs =
        [
            .. from path in paths
            where !Item.IsLitter(Path.GetFileName(path))
            select new SuppliedProgram(path, TextFile.ReadBytes(path), Path.GetFileName(path) == ForTheClass),
        ];
    }

    public IReadOnlyList<SuppliedProgram> All => programs;

    public SuppliedProgram? For(Submission submission) =>
        programs.Find(program => IsFor(program, submission)) ?? programs.Find(program => program.IsForTheClass);

    /// <summary>A file that is misnamed would leave its student with a zero, and say nothing.</summary>
    public void RequireStudents(IReadOnlyList<Submission> submissions)
    {
        var stray = programs.Find(program => !program.IsForTheClass && !submissions.Any(one => IsFor(program, one)));
        if (stray is not null)
        {
            throw new InputException(
                $"{stray.Path} fits nobody in this class. "
                    + $"Name it for a submission or an id in summary.csv, or {ForTheClass} for everyone."
            );
        }
    }

    private static bool IsFor(SuppliedProgram program, Submission submission)
    {
        var name = Path.GetFileNameWithoutExtension(program.Path);
        return !program.IsForTheClass
            && (name == ReportPaths.FolderName(submission.Name) || name == submission.Origin?.Id);
    }
}
