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

    // Unusual, so that no macro of the student's replaces a parameter's name.
    private const string Prefix = "grader_";

    public static void WriteTo(ScratchFolder folder) =>
        folder.Write(Portability.HeaderFolder + Header, Encoding.UTF8.GetBytes(Resources.Text("native/adapter.hpp")));

    /// <summary>The sources to try. One compiles only if the entry's types allow its way of calling.</summary>
    /// <param name="name">With its namespaces and classes.</param>
    public static IReadOnlyList<string> For(Contract contract, IReadOnlyList<string> name, bool isCpp)
    {
        var head = $"__attribute__((visibility(\"default\"))) {CText.Declaration(contract, Symbol, Prefix)}";
        if (!isCpp)
            return [InC(contract, head, name[^1])];

        var function = $"::{string.Join("::", name)}";
        var withBuffers = InCpp(contract, head, function);
        var outputs = contract.Slots().Where(slot => slot.IsOutput).ToList();
        var writesOnlyTexts = outputs.Count > 0 && outputs.TrueForAll(slot => slot.Kind == ValueKind.Text);
        return writesOnlyTexts ? [withBuffers, ForRecord(contract, head, function)] : [withBuffers];
    }

    private static string NameOf(Slot slot) => Prefix + slot.Name;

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
            {{Inclusion(contract, WrappedInputs(contract).Count())}}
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
        static string Argument(Slot slot) =>
            slot switch
            {
                { IsOutput: false, Kind: ValueKind.Text } => $"(char *){NameOf(slot)}",
                { IsOutput: false, Kind: ValueKind.Numbers } => $"(double *){NameOf(slot)}",
                _ => NameOf(slot),
            };

        return string.Join(", ", contract.Slots().Select(Argument));
    }

    // The header's own types say what each argument may be converted to.
    private static IEnumerable<string> WrappedInputs(Contract contract) =>
        from slot in contract.Slots()
        where !slot.IsOutput
        select slot is { Kind: ValueKind.Numbers, Field.Count: > 0 }
            ? $"grader_adapter::Numbers<{slot.Field.Count}>{{{NameOf(slot)}}}"
            : NameOf(slot);

    private static IEnumerable<string> WrappedBuffers(Contract contract)
    {
        var texts = contract.Slots().Where(slot => slot is { IsOutput: false, Kind: ValueKind.Text });
        var size = string.Concat(texts.Select(slot => $"std::strlen({NameOf(slot)}) + ")) + "1";
        return from slot in contract.Slots()
            where slot.IsOutput
            select slot.Kind == ValueKind.Text ? $"grader_adapter::Buffer{{{NameOf(slot)}, {size}}}" : NameOf(slot);
    }
}
