using System.Text;
using Tkf91.Grader.Build.Binding;
using Tkf91.Grader.Common;
using Tkf91.Grader.Processes;
using Tkf91.Runner;

namespace Tkf91.Grader.Build.Native;

/// <summary>
/// Source that is put after a file's own, and calls an entry that the runner could not call by itself.
/// </summary>
internal static class Adapter
{
    public const string Symbol = "grader_entry";

    private const string Header = "grader-adapter.hpp";

    public static void WriteTo(ScratchFolder folder) =>
        folder.Write(Portability.HeaderFolder + Header, Encoding.UTF8.GetBytes(Resources.Text("native/adapter.hpp")));

    /// <param name="name">With its namespaces and classes.</param>
    public static string For(Contract contract, IReadOnlyList<string> name, bool isCpp)
    {
        var inputs = contract.Parameters.Select(field => CText.Parameter(field, NameOf(field)));
        var buffers = contract.Buffers().Select(field => $"char *{NameOf(field)}");
        var head =
            $"__attribute__((visibility(\"default\"))) {CText.ResultType(contract)} {Symbol}"
            + $"({string.Join(", ", inputs.Concat(buffers))})";
        return isCpp ? InCpp(contract, head, $"::{string.Join("::", name)}") : InC(contract, head, name[^1]);
    }

    // Unusual, so that no macro of the student's replaces it.
    private static string NameOf(Field field) => $"grader_{CText.NameOf(field)}";

    private static string InC(Contract contract, string head, string function) =>
        $$"""
            #line 1 "<adapter>"
            #pragma GCC diagnostic error "-Wincompatible-pointer-types"
            #pragma GCC diagnostic error "-Wint-conversion"
            #pragma GCC diagnostic error "-Wimplicit-function-declaration"
            {{head}} { return {{function}}({{WithoutConst(contract)}}); }

            """;

    private static string InCpp(Contract contract, string head, string function)
    {
        var types = contract.Parameters.Concat(contract.Buffers()).Select((_, index) => $"Grader{index}").ToList();
        return $$"""
            #line 1 "<adapter>"
            #undef min
            #undef max
            #if __cplusplus >= 201103L
            #define GRADER_RESULT {{CText.ResultType(contract)}}
            #define GRADER_CLASSES {{string.Join(", ", types.Select(type => $"class {type}"))}}
            #define GRADER_TYPES {{string.Join(", ", types)}}
            #include <{{Header}}>
            extern "C" {{head}} { return grader_adapter::call(&{{function}}, {{Wrapped(contract)}}); }
            #else
            extern "C" {{head}} { return {{function}}({{WithoutConst(contract)}}); }
            #endif

            """;
    }

    private static string WithoutConst(Contract contract)
    {
        static string Argument(Field field) =>
            field.Kind switch
            {
                ValueKind.Text => $"(char *){NameOf(field)}",
                ValueKind.Numbers => $"(double *){NameOf(field)}",
                _ => NameOf(field),
            };

        return string.Join(", ", contract.Parameters.Select(Argument).Concat(contract.Buffers().Select(NameOf)));
    }

    /// <summary>The arguments in the header's own types, which say what each may be converted to.</summary>
    private static string Wrapped(Contract contract)
    {
        static string Argument(Field field) =>
            field.Kind == ValueKind.Numbers
                ? $"grader_adapter::Numbers<{field.Count}>{{{NameOf(field)}}}"
                : NameOf(field);

        var texts = contract.Parameters.Where(field => field.Kind == ValueKind.Text);
        var size = string.Concat(texts.Select(field => $"std::strlen({NameOf(field)}) + ")) + "1";
        var buffers = contract.Buffers().Select(field => $"grader_adapter::Buffer{{{NameOf(field)}, {size}}}");
        return string.Join(", ", contract.Parameters.Select(Argument).Concat(buffers));
    }
}
