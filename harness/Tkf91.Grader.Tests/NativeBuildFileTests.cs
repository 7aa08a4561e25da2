using Tkf91.Grader.Build;
using Tkf91.Grader.Build.Native;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using static Tkf91.Grader.Tests.TinyNative;

namespace Tkf91.Grader.Tests;

/// <summary>Makefiles, CMake files and Visual Studio projects are read as data.</summary>
public class NativeBuildFileTests
{
    private const string Project = """
        <Project xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
          <ItemDefinitionGroup Condition="'$(Configuration)|$(Platform)'=='Debug|Win32'">
            <ClCompile><PreprocessorDefinitions>_DEBUG</PreprocessorDefinitions></ClCompile>
          </ItemDefinitionGroup>
          <ItemDefinitionGroup Condition="'$(Configuration)|$(Platform)'=='Release|x64'">
            <ClCompile>
              <PreprocessorDefinitions>WIN32;A=1;%(PreprocessorDefinitions)</PreprocessorDefinitions>
              <AdditionalIncludeDirectories>$(ProjectDir)inc;C:\boost</AdditionalIncludeDirectories>
              <LanguageStandard_C>stdc11</LanguageStandard_C>
            </ClCompile>
          </ItemDefinitionGroup>
          <ItemGroup>
            <ClCompile Include="Src\A.c" />
            <ClCompile Include="src\b.c"><ExcludedFromBuild>true</ExcludedFromBuild></ClCompile>
          </ItemGroup>
        </Project>
        """;

    [Theory]
    [InlineData(
        "Makefile",
        "CFLAGS = -std=c11 -march=native -D A=1 -Iinc -I/etc -I../..\nall: src/a.o",
        "a.c -DA=1 -Isrc/inc/ c11"
    )]
    [InlineData(
        "Makefile",
        "S := $(wildcard src/*.c)\nall: $(S:src/%.c=o/%.o)\no/%.o: src/%.c\n\t@$(CC) -DA -c $<",
        "a.c -DA; b.c -DA"
    )]
    [InlineData("Makefile", "VPATH = src\nb.o: CPPFLAGS += -DB\nall: a.o b.o", "a.c; b.c -DB")]
    [InlineData(
        "Makefile",
        "ifeq ($(OS),Windows_NT)\nF = -DW\nelse\nF = -DN=\\\"x\\\"\nendif\nall:\n\tcc $(F) src/a.c",
        "a.c -DN=\"x\""
    )]
    [InlineData("Makefile", "all: src/a.o\ndebug: CFLAGS += -DDEBUG\ndebug: all", "a.c")]
    [InlineData("Makefile", "CC = g++\nall:\n    cd src && $(CC) $(shell touch ran) \\\n a.c", "a.c C++")]
    [InlineData(
        "Makefile",
        "define R\n$(1).o: src/a.c\n\tcc -D$(1) -c $$<\nendef\nall: X.o Y.o\n$(foreach v,X Y,$(eval $(call R,$(v))))",
        "a.c -DX; a.c -DY"
    )]
    [InlineData("Makefile", "A = $(A) $(A) x\nall: all\n\tcc $(A)\ninclude Makefile Makefile", "")]
    [InlineData("build.sh", "F=\"-O2 -DA\"\r\ngcc $F src/*.c -o a\r\n", "a.c -DA; b.c -DA")]
    [InlineData(
        "CMakeLists.txt",
        "set(CMAKE_C_STANDARD 11)\nadd_library(t src/a.c)\nADD_DEFINITIONS(-DA)\ninclude_directories(${CMAKE_SOURCE_DIR}/inc /etc)",
        "a.c -DA -Isrc/inc/ gnu11"
    )]
    [InlineData(
        "CMakeLists.txt",
        "option(F \"\" ON)\nif(MSVC)\nset(CMAKE_C_FLAGS -DW)\nelseif(F AND NOT G)\nset(CMAKE_C_FLAGS \"${CMAKE_C_FLAGS} -DF\")\nendif()\nadd_executable(t src/a.c)",
        "a.c -DF"
    )]
    [InlineData(
        "CMakeLists.txt",
        "function(v N)\nadd_library(${N} src/a.c)\ntarget_compile_definitions(${N} PRIVATE ${N})\nendfunction()\nforeach(N X Y)\nv(${N})\nendforeach()",
        "a.c -DX; a.c -DY"
    )]
    [InlineData(
        "CMakeLists.txt",
        "add_library(o INTERFACE)\ntarget_compile_definitions(o INTERFACE A $<$<CONFIG:Debug>:D>)\nadd_library(t src/a.c)\ntarget_link_libraries(t o)",
        "a.c -DA"
    )]
    [InlineData(
        "CMakeLists.txt",
        "file(GLOB_RECURSE S *.c)\nlist(FILTER S EXCLUDE REGEX \"b\\\\.c$\")\nadd_library(t ${S})\nset_source_files_properties(src/a.c PROPERTIES LANGUAGE CXX COMPILE_FLAGS \"-DA -DB\")",
        "a.c -DA -DB C++"
    )]
    [InlineData(
        "CMakeLists.txt",
        "set(A x)\nmacro(m)\nset(A ${A}${A})\nm()\nm()\nendmacro()\nm()\nadd_subdirectory(.)\nif(",
        ""
    )]
    [InlineData("Tkf.vcxproj", Project, "a.c -DA=1 -Isrc/inc/ c11")]
    [InlineData("Tkf.vcxproj", "<Project", "")]
    public void What_a_build_file_compiles_by_default_and_how(string name, string text, string expected)
    {
        static string Described(Compilation item)
        {
            var language = item.Options.IsCpp ? "C++" : item.Options.CStandard;
            return string.Join(' ', [Path.GetFileName(item.Source), .. item.Options.Flags, language]).Trim();
        }

        var compilations = new BuildFiles(Files(name, text, "src/a.c", "", "src/b.c", "")).Compilations;

        Assert.Equal(expected, string.Join("; ", compilations.Where(item => item.IsDefault).Select(Described)));
    }

    [Theory]
    [InlineData(
        "Makefile",
        "A := $(patsubst %.c,%.o,$(wildcard *.c))\nifeq ($(A),x)\nelse\nendif\n$(A): %.o: %.c ; cc '-DA' $<"
    )]
    [InlineData(
        "CMakeLists.txt",
        "if((A OR B))\nelse()\nadd_library(t \"${X}\" $<1:a.c>)\nendif()\nforeach(x y)\nendforeach()"
    )]
    [InlineData(
        "b.cpp",
        "#define F(a, ...) a##b\n#if 0\n#else\nstruct S : T { S() : x{1} {} };\n#endif\nint F(f)(R\"(x)\") {}"
    )]
    public void A_file_that_lacks_any_one_character_or_breaks_off_does_not_hide_the_entry(string name, string text)
    {
        var damaged = Enumerable.Range(0, text.Length).SelectMany(at => new[] { text[..at], text.Remove(at, 1) });

        Assert.All(damaged, other =>
            Assert.Single(
                NativeBuild.DeclaringEntries(Files(name, other, "a.c", Entry("1")), Graded.DefaultCourse.Contract)
            )
        );
    }

    [SkippableFact]
    public void One_source_gives_each_entry_under_the_flags_of_its_own_target()
    {
        const string Makefile = """
            CFLAGS = -std=c11 -Iz
            all: plain.o sse.o
            plain.o: CFLAGS += -DNAME=tkf91 -DLANES=1
            sse.o: CFLAGS += -DNAME=tkf91_sse3 -DLANES=2
            plain.o sse.o: kernel.c ; $(CC) $(CFLAGS) -c $<
            """;
        using var build = new TinyNative(
            "Makefile",
            Makefile,
            "kernel.c",
            "#include <config.h>" + Entry("LANES + CONFIG + __STDC_VERSION__ / 100", "NAME"),
            "a/config.h",
            "#define CONFIG 0",
            "z/config.h",
            "#define CONFIG 10000"
        );

        build.AssertClean(12012);
        Assert.Equal(12013, build.Result("sse3"));
        Assert.Equal("clang as C11", build.Built.Compiler);
    }

    [SkippableFact]
    public void A_header_that_CMake_fills_in_is_there_and_flags_that_break_the_build_are_dropped()
    {
        using var build = new TinyNative(
            "CMakeLists.txt",
            "set(BAND 4)\nconfigure_file(config.h.in config.h)\nadd_definitions(-DUSE_MKL)\nadd_library(t a.c)",
            "config.h.in",
            "#define BAND @BAND@",
            "a.c",
            "#include \"config.h\"\n#ifdef USE_MKL\n#include <mkl.h>\n#endif" + Entry("BAND")
        );

        build.AssertClean(4);
    }
}
