using System.Text;
using Tkf91.Assignments;
using Tkf91.Grader.Build.CSharp;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference;
using Tkf91.Reference.Model;
using static Tkf91.Grader.Tests.CSharpForms;

namespace Tkf91.Grader.Tests;

/// <summary>C# is compiled as its author's project says.</summary>
public class CSharpProjectTests
{
    private const string NeedsFast = "#if !FAST || SLOW\nthrow new NotImplementedException();\n#endif";

    private static readonly Dictionary<string, Func<Sources>> Forms = new()
    {
        ["constants, usings, silenced warnings, checked arithmetic and an embedded file"] = () =>
            Sources
                .PlainWith(
                    $$"""
                    {{NeedsFast}}
                    int spare;
                    try { _ = Abs(int.MaxValue + a.Length); return default; } catch (OverflowException) { }
                    using var table = new StreamReader(typeof(Aligner).Assembly.GetManifestResourceStream("Work.data.table.txt")!);
                    _ = new Text(table.ReadToEnd());
                    """
                )
                .With("data/table.txt", "ACGT")
                .With(
                    "Work.csproj",
                    Project(
                        "<DefineConstants>$(DefineConstants);FAST</DefineConstants><NoWarn>$(NoWarn);168</NoWarn><CheckForOverflowUnderflow>true</CheckForOverflowUnderflow>",
                        """<Using Include="System.Math" Static="true" /><Using Include="System.Text.StringBuilder" Alias="Text" /><EmbeddedResource Include="data\*.txt" />"""
                    )
                ),
        ["a signed assembly, and an embedded file in folders that are no identifiers"] = () =>
            Sources
                .PlainWith(
                    """_ = typeof(Aligner).Assembly.GetManifestResourceStream("Work.My_data._2.a-b.txt")!.Length;"""
                )
                .With("My data/2/a-b.txt", "ACGT")
                .With("Info.cs", """[assembly: System.Reflection.AssemblyKeyFile("key.snk")]""")
                .With("Work.csproj", Project(items: """<EmbeddedResource Include="My data/2/*.txt" />""")),
        ["Compile Remove, which says which version counts"] = () =>
            Sources
                .Plain.And(Sources.Plain.Outdated().In("Old"))
                .With("Model (1).cs", Sources.Plain.Outdated().Files["Model.cs"])
                .With("Work.csproj", Project(items: """<Compile Remove="old\**;Model (1).cs" />""")),
        ["a project of the .NET Framework that lists its files"] = () =>
            Sources
                .Plain.In("new")
                .And(Sources.Plain.Outdated())
                .With(
                    "Work.csproj",
                    """
                    <?xml version="1.0" encoding="utf-8"?>
                    <Project ToolsVersion="15.0" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
                      <PropertyGroup><TargetFrameworkVersion>v4.8</TargetFrameworkVersion></PropertyGroup>
                      <ItemGroup><Compile Include="new\Aligner.cs" /><Compile Include="new\Model.cs" /></ItemGroup>
                    </Project>
                    """
                ),
        ["a solution file, which says which project counts"] = () =>
            Sources
                .Plain.In("New")
                .And(Sources.Plain.Outdated().In("Old"))
                .With("New/Work.csproj", Project())
                .With("Old/Work.csproj", Project())
                .With("Work.sln", "Project(\"{1}\") = \"Work\", \"New\\Work.csproj\", \"{2}\""),
        ["a referenced project with constants of its own"] = () =>
            Sources
                .Plain.Without("Model.cs")
                .In("App")
                .With("App/App.csproj", Project(items: """<ProjectReference Include="../Core/Core.csproj" />"""))
                .With("Core/Model.cs", $"#if CORE\n{Sources.Plain.Files["Model.cs"]}#endif\n")
                .With("Core/Core.csproj", Project("<DefineConstants>CORE</DefineConstants>"))
                .With("Other/Model.cs", Sources.Plain.Outdated().Files["Model.cs"]),
        ["C# 12, in which field is a name like any other"] = () =>
            Sources
                .PlainWith("if (Kept != 7) return default;")
                .WithMember("private static readonly int field = 7;\nprivate static int Kept => field;")
                .With("Work.csproj", Project(framework: "net8.0")),
        ["no implicit usings, which would clash with a class of its own"] = () =>
            Sources
                .PlainWith("_ = Path.Empty;")
                .WithUsing("using Graphs;")
                .With(
                    "Path.cs",
                    "global using System;\nglobal using System.Linq;\nglobal using System.Collections.Generic;\nnamespace Graphs;\nclass Path { public const int Empty = 0; }"
                ),
        ["a project file that is damaged, and one that lacks a file"] = () =>
            Sources
                .Plain.Without("Model.cs")
                .In("App")
                .With("App/App.csproj", "<Project><PropertyGroup>")
                .With("Model.cs", Sources.Plain.Files["Model.cs"]),
        ["a file-based program"] = () =>
            Sources
                .PlainWith(NeedsFast)
                .WithUsing(
                    "#!/usr/bin/env dotnet\n#:sdk Microsoft.NET.Sdk\n#:package BenchmarkDotNet@0.15.8\n#:property DefineConstants=FAST"
                ),
        ["the framework's source generators, used and unused"] = () =>
            Sources
                .PlainWith("if (!Dna().IsMatch(a) || abs(-1) != 1) return default;")
                .Edit("public static class", "public static partial class")
                .WithUsing("using System.Text.RegularExpressions;")
                .WithMember(
                    """
                    [GeneratedRegex("^[ACGT]*$")] private static partial Regex Dna();
                    [GeneratedRegex("^>")] private static partial Regex Header();
                    [System.Runtime.InteropServices.LibraryImport("libc")] private static partial int abs(int value);
                    """
                ),
        ["data files, by paths from the project and from the source"] = () =>
            Sources
                .PlainWith(
                    """
                    string[] paths =
                    [
                        "table.txt", "data/big.bin", "data\\" + "small.txt", "Data/Small.TXT", "../../../table.txt", "../data/" + "small.txt",
                        @"..\..\Table.txt", Path.Combine(AppContext.BaseDirectory, "table.txt"),
                    ];
                    if (!paths.All(path => File.ReadAllBytes(path).Length > 0)) return default;
                    File.AppendAllText("data/small.txt", "more");
                    """
                )
                .With("table.txt", "1")
                .In("work/src")
                .With("work/data/small.txt", "2")
                .With("work/data/big.bin", new string('3', 5 << 20)),
    };

    public static TheoryData<string> Names => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_keeps_its_full_marks_with(string name) => Forms[name]().Grade(Graded.OneCaseCourse).AssertClean();

    [Theory]
    [InlineData(
        """<PropertyGroup Condition=" '$(Configuration)|$(Platform)' == 'Release|AnyCPU' "><DefineConstants>A, B</DefineConstants></PropertyGroup>""",
        "A B"
    )]
    [InlineData(
        """<PropertyGroup Condition="'$(Configuration)'=='Debug'"><DefineConstants>A</DefineConstants></PropertyGroup>""",
        "SHARED"
    )]
    [InlineData(
        """<PropertyGroup><Fast Condition="'$(Fast)' == ''">true</Fast><DefineConstants Condition="$(Fast) And !Exists('x')">$(DefineConstants);A</DefineConstants></PropertyGroup>""",
        "SHARED A"
    )]
    [InlineData(
        """<PropertyGroup Condition="('a' != 'a' or 'b' == 'B') and !$([MSBuild]::IsOSPlatform('Windows'))"><DefineConstants>A</DefineConstants></PropertyGroup>""",
        "A"
    )]
    [InlineData(
        """<PropertyGroup Condition="$([System.IO.File]::ReadAllText('x'))"><DefineConstants>A</DefineConstants></PropertyGroup>""",
        "SHARED"
    )]
    [InlineData(
        """<PropertyGroup Condition="'$(Configuration)|$(Platform)'=='Release|x64'"><DefineConstants>A</DefineConstants></PropertyGroup>""",
        "A"
    )]
    [InlineData(
        """<PropertyGroup><TargetFrameworks>net10.0;net48;net8.0</TargetFrameworks><DefineConstants Condition="$(TargetFramework)=='net10.0'">A</DefineConstants></PropertyGroup>""",
        "A"
    )]
    [InlineData(
        """<PropertyGroup Condition="$(Configuration.StartsWith('Rel')) And !$(Configuration.Contains(`Debug`))"><DefineConstants>$(Configuration.ToUpper())_A</DefineConstants></PropertyGroup>""",
        "RELEASE_A"
    )]
    [InlineData(
        """<PropertyGroup><TargetFramework>net10.0</TargetFramework><DefineConstants Condition="$([MSBuild]::IsTargetFrameworkCompatible('$(TargetFramework)', 'net8.0'))">A</DefineConstants><DefineConstants Condition="$([MSBuild]::IsTargetFrameworkCompatible('$(TargetFramework)', 'net11.0'))">B</DefineConstants></PropertyGroup>""",
        "A"
    )]
    [InlineData(
        """<Choose><When Condition="false" /><Otherwise><PropertyGroup><DefineConstants>A</DefineConstants></PropertyGroup></Otherwise></Choose>""",
        "A"
    )]
    [InlineData(
        """<Import Project="..\Common.props" /><Import Project="Work.csproj" /><Import Project="/etc/passwd" />""",
        "SHARED COMMON"
    )]
    [InlineData(
        """<Target Name="T"><PropertyGroup><DefineConstants>A</DefineConstants></PropertyGroup></Target>""",
        "SHARED"
    )]
    public void A_projects_constants_are_those_of_its_Release_build(string body, string constants)
    {
        static SubmittedFile File(string path, string inside) =>
            new(path, Encoding.Unicode.GetBytes($"\uFEFF<Project>{inside}</Project>"));
        SubmittedFile[] files =
        [
            File("src/Work.csproj", body),
            File("Directory.Build.props", "<PropertyGroup><DefineConstants>SHARED</DefineConstants></PropertyGroup>"),
            File(
                "common.props",
                "<PropertyGroup><DefineConstants>$(DefineConstants);COMMON</DefineConstants></PropertyGroup>"
            ),
        ];

        var symbols = ProjectSettings.Of(new(files[0], files), []).Symbols;

        Assert.Equal(constants, string.Join(' ', symbols.Except(ProjectSettings.Default.Symbols)));
    }

    [Fact]
    public void A_package_is_there_if_the_course_allows_it_and_otherwise_the_message_says_why_not()
    {
        var sources = Sources
            .PlainWith("_ = new Bogus.Randomizer(1).Int();")
            .With(
                "Work.csproj",
                Project(items: """<PackageReference Include="xunit" /><PackageReference Include="Bogus" />""")
            );

        // This project was restored with that very package, so no feed is needed.
        var version = System
            .Xml.Linq.XElement.Load(Repository.At("Directory.Packages.props"))
            .Descendants("PackageVersion")
            .Single(package => (string)package.Attribute("Include") == "Bogus")
            .Attribute("Version")
            .Value;
        sources.Grade(Graded.OneCaseCourse with { Packages = [$"Bogus@{version}"] }).AssertClean();

        var refused = Assert.Single(sources.Grade(Graded.OneCaseCourse).Errors());
        Assert.EndsWith("The NuGet package Bogus is missing here, since this course allows none.", refused.Message);
    }

    [Theory]
    [InlineData("_ = System.Numerics.Tensors.TensorPrimitives.Sum<double>(pi);")]
    [InlineData("System.Numerics.Tensors.Tensor<double> all = default;")]
    public void Without_a_project_a_full_name_shows_that_a_package_is_missing(string statement)
    {
        var refused = Assert.Single(Sources.PlainWith(statement).Grade(Graded.OneCaseCourse).Errors());

        Assert.Contains("If System.Numerics.Tensors is from a NuGet package", refused.Message);
    }

    [Fact]
    public void A_package_that_cannot_be_restored_is_our_fault()
    {
        using var folder = Sources
            .Of("course.toml", "build.packages = ['No.Such.Package@1.0.0']")
            .With(
                "NuGet.Config",
                """<configuration><packageSources><clear /><add key="here" value="." /></packageSources></configuration>"""
            )
            .Save();
        var course = CourseFile.Load(folder.Combine("course.toml"), AllAssignments.Catalog);

        var report = Sources
            .PlainWith("No.Such.Run();")
            .Grade(Graded.OneCaseCourse with { Packages = course.Packages, Path = course.Path });

        Assert.Equal((Status.HarnessError, null), (report.Status, report.Points));
        Assert.Contains("No.Such.Package", report.Findings[0].Message);
    }

    [Fact]
    public void A_failed_build_names_an_encoding_that_was_guessed()
    {
        using var folder = new ScratchFolder();
        folder.Write(
            "Aligner.cs",
            Encoding.Latin1.GetBytes($"// Größe\n{Sources.Plain.Files["Aligner.cs"].Replace("ζ", "")}")
        );

        Assert.Contains(
            "Aligner.cs is not UTF-8, and was read as windows-1252",
            Graded.At(folder.Path, Graded.OneCaseCourse).Errors()[0].Message
        );
    }
}
