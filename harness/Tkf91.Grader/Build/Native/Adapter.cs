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

    /// <summary>The sources to try. One compiles only if the entry's types allow its way of calling.</summary>
    /// <param name="name">With its namespaces and classes.</param>
    public static IReadOnlyList<string> For(Contract contract, IReadOnlyList<string> name, bool isCpp)
    {
        var inputs = contract.Parameters.Select(field => CText.Parameter(field, NameOf(field)));
        var buffers = contract.Buffers().Select(field => $"char *{NameOf(field)}");
        var head =
            $"__attribute__((visibility(\"default\"))) {CText.ResultType(contract)} {Symbol}"
            + $"({string.Join(", ", inputs.Concat(buffers))})";
        if (!isCpp)
            return [InC(contract, head, name[^1])];

        var function = $"::{string.Join("::", name)}";
        var withBuffers = InCpp(contract, head, function);
        return contract.Buffers().Any() ? [withBuffers, ForRecord(contract, head, function)] : [withBuffers];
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
        List<string> arguments = [.. WrappedInputs(contract), .. WrappedBuffers(contract)];
        return $$"""
            #line 1 "<adapter>"
            #if __cplusplus >= 201103L
            {{Inclusion(contract, arguments.Count)}}
            extern "C" {{head}} { return grader_adapter::number({{Call(function, arguments)}}); }
            #else
            extern "C" {{head}} { return {{function}}({{WithoutConst(contract)}}); }
            #endif

            """;
    }

    /// <summary>For an entry that takes no buffers, and returns all its results in a struct or a tuple.</summary>
    private static string ForRecord(Contract contract, string head, string function)
    {
        var parts = string.Join(", ", contract.Results.Select((_, index) => $"grader_part_{index}"));
        return $$"""
            #line 1 "<adapter>"
            {{Inclusion(contract, contract.Parameters.Count)}}
            extern "C" {{head}}
            {
                grader_adapter::Buffer grader_buffers[] = { {{string.Join(", ", WrappedBuffers(contract))}} };
                const auto &[{{parts}}] = {{Call(function, WrappedInputs(contract))}};
                return grader_adapter::hand_over(grader_buffers, {{parts}});
            }

            """;
    }

    private static string Inclusion(Contract contract, int parameters)
    {
        var types = Enumerable.Range(0, parameters).Select(index => $"Grader{index}").ToList();
        return $"""
            #undef min
            #undef max
            #define GRADER_RESULT {CText.ResultType(contract)}
            #define GRADER_CLASSES {string.Join(", ", types.Select(type => $"class {type}"))}
            #define GRADER_TYPES {string.Join(", ", types)}
            #include <{Header}>
            """;
    }

    private static string Call(string function, IEnumerable<string> arguments) =>
        $"grader_adapter::call(&{function}, {string.Join(", ", arguments)})";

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

    // The header's own types say what each argument may be converted to.
    private static IEnumerable<string> WrappedInputs(Contract contract) =>
        contract.Parameters.Select(field =>
            field.Kind == ValueKind.Numbers
                ? $"grader_adapter::Numbers<{field.Count}>{{{NameOf(field)}}}"
                : NameOf(field)
        );

    private static IEnumerable<string> WrappedBuffers(Contract contract)
    {
        var texts = contract.Parameters.Where(field => field.Kind == ValueKind.Text);
        var size = string.Concat(texts.Select(field => $"std::strlen({NameOf(field)}) + ")) + "1";
        return contract.Buffers().Select(field => $"grader_adapter::Buffer{{{NameOf(field)}, {size}}}");
    }
}
