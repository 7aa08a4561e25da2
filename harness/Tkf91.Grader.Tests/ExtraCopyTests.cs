namespace Tkf91.Grader.Tests;

/// <summary>A submission that holds its solution more than once.</summary>
public class ExtraCopyTests
{
    [Fact]
    public void A_test_project_further_programs_and_a_copy_beside_the_solution_do_no_harm() =>
        Sources
            .Plain.With("Tests/Tests.csproj", "<PackageReference Include=\"xunit\" />")
            .With("Tests/Helper.cs", "class Helper { Xunit.Assert? Missing; }")
            .With("App/Program.cs", "Console.WriteLine(1);")
            .With("Demo/Start.cs", "Console.WriteLine(2);")
            .With("Tool/Program.cs", "class Program { static void Main() { } }")
            .With("backup/Model.cs", Sources.Plain.Files["Model.cs"])
            .Grade(Graded.OneCaseCourse)
            .AssertPassed();

    [SkippableTheory]
    [InlineData("plain-scalar", "Aligner.cs")]
    [InlineData("leaking-cpp", "tkf91.cpp")]
    public void Two_versions_of_the_solution_are_not_chosen_between(string example, string file)
    {
        Needs.Tools(example == "leaking-cpp" ? ["c++"] : []);
        var sources = Sources.Example(example);

        var finding = Assert.Single(
            sources.With($"old/{file}", $"{sources.Files[file]}// older").Grade(Graded.OneCaseCourse).Errors()
        );

        Assert.Equal("ambiguous-files", finding.Code);
        Assert.Contains($"old/{file}", finding.Detail);
    }
}
