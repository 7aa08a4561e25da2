using System.Text;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build.Native;

/// <summary>
/// Source that is put after a file's own, and calls an entry that the runner could not call by itself.
/// </summary>
internal static class Adapter
{
    public const string Symbol = "grader_entry";

    private const string Header = "grader-adapter.hpp";

    // The names are unusual, so that no macro of the student's replaces one.
    private const string Head = $"""
        __attribute__((visibility("default"))) double {Symbol}(const char *grader_a, const char *grader_b,
            double grader_l, double grader_m, double grader_t, const double *grader_pi, char *grader_x, char *grader_y)
        """;

    private const string Rest = "grader_l, grader_m, grader_t, (double *)grader_pi, grader_x, grader_y";

    public static void WriteTo(ScratchFolder folder) =>
        folder.Write(Portability.HeaderFolder + Header, Encoding.UTF8.GetBytes(Resources.Text("native/adapter.hpp")));

    /// <param name="name">With its namespaces and classes.</param>
    public static string For(IReadOnlyList<string> name, bool isCpp) =>
        isCpp
            ? $$"""
                #line 1 "<adapter>"
                #undef min
                #undef max
                #if __cplusplus >= 201103L
                #include <{{Header}}>
                extern "C" {{Head}}
                { return grader_adapter::call(&::{{string.Join("::", name)}}, grader_a, grader_b, {{Rest}}); }
                #else
                extern "C" {{Head}} { return ::{{string.Join(
                    "::",
                    name
                )}}((char *)grader_a, (char *)grader_b, {{Rest}}); }
                #endif

                """
            : $$"""
                #line 1 "<adapter>"
                #pragma GCC diagnostic error "-Wincompatible-pointer-types"
                #pragma GCC diagnostic error "-Wint-conversion"
                #pragma GCC diagnostic error "-Wimplicit-function-declaration"
                {{Head}} { return {{name[^1]}}((char *)grader_a, (char *)grader_b, {{Rest}}); }

                """;
}
