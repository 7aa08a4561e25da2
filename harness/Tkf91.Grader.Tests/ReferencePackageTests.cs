using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Tests;

public class ReferencePackageTests
{
    [Fact]
    public void Each_reference_library_is_a_package_of_its_own_with_its_XML_docs()
    {
        using var home = new ScratchFolder();
        home.Write(
            "Use.csproj",
            """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup><PackageReference Include="Tkf91.Reference" Version="*" /></ItemGroup>
              <ItemGroup><PackageReference Include="Tkf91.Classics" Version="*" /></ItemGroup>
            </Project>
            """u8.ToArray()
        );
        home.Write(
            "Program.cs",
            """
            System.Console.Write(Tkf91.Reference.Aligner.Tkf91("ACGTA", "ACTA", 1, 2, 0.1, [0.25, 0.25, 0.25, 0.25]).AlignedB);
            System.Console.Write(Tkf91.Classics.Edits.EditDistance.Of("kitten", "sitting"));
            """u8.ToArray()
        );

        var run = Tool.Execute(
            [DotNet.Host, "run", .. Tool.QuickBuild, $"-p:RestoreSources={Installed.Shared.Packages}"],
            home.Path,
            ("NUGET_PACKAGES", home.Combine("cache"))
        );

        Assert.Equal("AC-TA3", run.Expect(0).Output);
        Assert.Contains(
            "canonical alignment",
            File.ReadAllText(
                Directory.GetFiles(home.Combine("cache"), "Tkf91.Reference.xml", SearchOption.AllDirectories).Single()
            )
        );
        Assert.Single(Directory.GetFiles(home.Combine("cache"), "Tkf91.Classics.xml", SearchOption.AllDirectories));
    }
}
