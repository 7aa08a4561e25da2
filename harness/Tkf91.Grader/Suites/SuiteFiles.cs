using System.Text;
using System.Text.Json;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Suites;

/// <summary>An assignment's suite as a folder: an index, and for each group a file with one case a line.</summary>
internal sealed class SuiteFiles(Assignment assignment)
{
    private const string NameKey = "name";

    /// <summary>The suite that the grader carries, or if it carries none, the one that the default seed gives.</summary>
    public Suite Default()
    {
        var assembly = assignment.GetType().Assembly;
        string Carried(string file) => $"{assignment.Id}/suite/{file}";

        return Resources.Find(assembly, Carried(SuiteIndex.FileName)) is null
            ? Goldens.Generate(assignment, GroupRecipe.DefaultSeed)
            : Parse(folder: null, file => Resources.Text(assembly, Carried(file)));
    }

    public Suite Read(string folder) => Parse(folder, file => TextFile.Read(Path.Combine(folder, file)));

    /// <summary>The inputs of the instructor's own group, which no seed can bring back. Their goldens may be damaged.</summary>
    public IReadOnlyList<(string Name, Problem Problem)> OwnInputsIn(string folder)
    {
        const string Advice =
            "Restore the file from a backup, or remove the folder and run tkf91 hide again with your FASTA files.";
        (string, Problem) ReadInput(Values line)
        {
            var solvable = assignment.CaseOf(line.Text(NameKey), assignment.ProblemOf(line));
            return (solvable.Name.Split('/')[^1], solvable.Problem);
        }

        var path = Path.Combine(folder, FileOf(HiddenSuite.OwnGroup));
        var inputs = File.Exists(path) ? ReadLines(path, TextFile.Read(path), Advice, ReadInput) : [];
        var listed = ListedCases(folder, HiddenSuite.OwnGroup);
        if (inputs.Count < listed)
        {
            var index = Path.Combine(folder, SuiteIndex.FileName);
            throw new InputException($"{path} has {inputs.Count} of the {listed} pairs that {index} lists. {Advice}");
        }

        return inputs;
    }

    /// <summary>The same on every machine.</summary>
    public IEnumerable<SuiteFile> Render(Suite suite)
    {
        foreach (var group in suite.Groups)
            yield return new(FileOf(group.Name), string.Concat(group.Cases.Select(ToLine)));

        ListedGroup[] listed =
        [
            .. suite.Groups.Select(group => new ListedGroup(group.Name, group.Purpose, group.Cases.Count)),
        ];
        var credit = assignment.Goldens.Credit;
        yield return new SuiteIndex(
            SuiteIndex.CurrentVersion,
            suite.Seed,
            credit,
            listed,
            assignment.StoredId
        ).ToFile();
    }

    public string Hash(Suite suite) =>
        ContentHash.Of(Render(suite).Select(file => (file.Name, Encoding.UTF8.GetBytes(file.Text))));

    private static string FileOf(string group) => $"{group}.jsonl";

    private static string ToLine(TestCase item) =>
        $"{new Values { [NameKey] = item.Name }.With(item.Problem.Input).With(item.Golden)}\n";

    /// <summary>0 if the index cannot tell.</summary>
    private static int ListedCases(string folder, string group)
    {
        try
        {
            return SuiteIndex.Read(folder).Groups.Where(listed => listed.Name == group).Sum(listed => listed.Cases);
        }
        catch (InputException)
        {
            return 0;
        }
    }

    private static List<T> ReadLines<T>(string path, string text, string advice, Func<Values, T> read)
    {
        var items = new List<T>();
        foreach (var (index, line) in text.Split('\n').Index().Where(line => !string.IsNullOrWhiteSpace(line.Item)))
        {
            try
            {
                items.Add(read(ValuesJson.Parse(line)));
            }
            catch (Exception error) when (error is JsonException or InputException or ArgumentException)
            {
                throw new InputException($"{path}, line {index + 1} is damaged. {advice} {error.Message}");
            }
        }

        return items;
    }

    /// <param name="folder">Null for the suite that the grader carries, whose goldens its own tests confirm.</param>
    private Suite Parse(string? folder, Func<string, string> textOf)
    {
        string PathOf(SuiteFile file) => Path.Combine(folder ?? "", file.Name);

        var indexFile = new SuiteFile(SuiteIndex.FileName, textOf(SuiteIndex.FileName));
        var indexPath = PathOf(indexFile);
        var index = SuiteIndex.Parse(indexPath, indexFile.Text);
        if (index.Assignment != assignment.StoredId)
        {
            throw new InputException(
                $"{indexPath} is the suite of another assignment than {assignment.Id}. "
                    + "Write one for this course with tkf91 goldens or tkf91 hide, in a folder of its own."
            );
        }

        var files = Array.ConvertAll(index.Groups, group => new SuiteFile(
            FileOf(group.Name),
            textOf(FileOf(group.Name))
        ));
        var groups = index.Groups.Zip(files, (group, file) =>
            ParseGroup(group, PathOf(file), file.Text, isTrusted: folder is null)
        );
        return new(index.Seed, [.. groups]) { Source = [.. files, indexFile] };
    }

    private CaseGroup ParseGroup(ListedGroup group, string path, string text, bool isTrusted)
    {
        var goldens = assignment.Goldens;
        TestCase ReadCase(Values line)
        {
            var problem = assignment.ProblemOf(line);
            if (!isTrusted)
                goldens.Confirm(problem, line);

            return new(line.Text(NameKey), problem, goldens.FromStored(problem, line));
        }

        var advice = $"{SuiteIndex.HowToRewrite(path)}, which keeps its seed and your own pairs.";
        var cases = ReadLines(path, text, advice, ReadCase);
        if (cases.Count != group.Cases)
        {
            throw new InputException(
                $"{path} has {cases.Count} cases where {SuiteIndex.FileName} lists {group.Cases}. {advice}"
            );
        }

        return new(group.Name, group.Purpose, cases);
    }
}
