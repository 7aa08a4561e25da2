using Xunit.Abstractions;

[assembly: TestCollectionOrderer("Tkf91.Grader.Tests.LongestFirst", "Tkf91.Grader.Tests")]

namespace Tkf91.Grader.Tests;

/// <summary>The tests of a class run one after another, so a long class that starts late would leave cores idle.</summary>
public sealed class LongestFirst : ITestCollectionOrderer
{
    // These take half a minute or more.
    private static readonly Type[] LongClasses =
    [
        typeof(ExampleClassTests),
        typeof(SlurmTests),
        typeof(SuspensionTests),
        typeof(SamplerMistakeTests),
        typeof(TermTests),
        typeof(NativeTests),
        typeof(NativeDialectTests),
        typeof(NativeNeedsTests),
        typeof(TreeCommandTests),
        typeof(TreeCourseTests),
        typeof(MistakeTests),
        typeof(EveryClassicTests),
        typeof(FitTests),
        typeof(RegradeTests),
        typeof(MutationTests),
        typeof(LikelihoodCourseTests),
        typeof(TreeMistakeTests),
        typeof(ContainmentTests),
        typeof(MisbehaviourTests),
        typeof(GoldenTests),
        typeof(ReleasedFilesTests),
    ];

    public IEnumerable<ITestCollection> OrderTestCollections(IEnumerable<ITestCollection> testCollections) =>
        testCollections.OrderBy(Place);

    private static int Place(ITestCollection collection) =>
        LongClasses
            .TakeWhile(type => !collection.DisplayName.EndsWith(type.FullName, StringComparison.Ordinal))
            .Count();
}
