using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Grader.Copies;
using Tkf91.Grader.Store;

namespace Tkf91.Cli.Commands;

/// <summary>What <c>export --similarity</c> does.</summary>
internal static class SimilarityExport
{
    public static void Run(string reports, IEnumerable<string> submissions, string output)
    {
        WholeFile.PrepareFolder(output);
        var store = new SourceStore(reports);
        var folders = new Dictionary<SourceLanguage, SimilarityFolder>();
        SimilarityFolder FolderFor(SourceLanguage language)
        {
            if (folders.TryAdd(language, new(Path.Combine(output, "similarity"), language)))
                folders[language].Clear();
            return folders[language];
        }

        var without = new List<string>();
        foreach (var submission in submissions)
        {
            var files = store.Of(submission) ?? [];
            if (files.Count == 0)
                without.Add(SafeText.OneLine(submission));
            foreach (var same in files.GroupBy(file => SourceLanguage.Of(file.Path)!))
                FolderFor(same.Key).Add(submission, [.. same]);
        }

        if (folders.Count == 0)
            throw new InputException($"{reports} holds no sources; run tkf91 grade again, which keeps them there.");

        foreach (var folder in folders.Values)
            folder.Finish(store.Starter());

        Screen.Result(string.Join("\n\n", folders.Values.Select(Describe)));
        if (without.Count > 0)
        {
            Screen.Result(
                $"\nLeft out, since they have no sources:\n{TextTable.Indent(string.Join('\n', without), 2)}"
            );
        }
    }

    private static string Describe(SimilarityFolder folder) =>
        $"{folder.Folder} holds {Spelling.Count(folder.Count, "submission")}. Compare with JPlag or with Dolos:\n"
        + TextTable.Indent(string.Join('\n', folder.Commands()), 2);
}
