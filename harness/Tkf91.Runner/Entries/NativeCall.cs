using Tkf91.Runner.Containment;

namespace Tkf91.Runner.Entries;

/// <summary>
/// Calls a C function of any contract. On Linux and macOS, doubles travel apart from pointers and integers, each sort
/// in its own order, and a function ignores arguments that it does not declare. So one signature serves for all.
/// </summary>
internal sealed unsafe class NativeCall(Contract contract, nint address)
{
    private readonly GuardedBuffer[] inputs = [.. contract.Parameters.Select(_ => new GuardedBuffer())];
    private readonly GuardedBuffer[] outputs = [.. contract.Results.Skip(1).Select(_ => new GuardedBuffer())];
    private readonly string[] outputNames = [.. contract.Results.Skip(1).Select(field => NameStyle.Snake(field.Name))];
    private readonly string sizeFormula = SizeFormula(contract);

    private readonly List<nint> words = [];
    private readonly List<double> doubles = [];

    public Reply Call(object?[] arguments)
    {
        LayOut(arguments);
        var results = new object?[1 + outputs.Length];
        results[0] = contract.Results[0].Kind == ValueKind.Integer ? (object)CallForInteger() : CallForDouble();

        // What the entry printed with C's stdio may still lie in a buffer.
        _ = Libc.fflush(0);

        for (var index = 0; index < outputs.Length; index++)
        {
            if (outputs[index].Fault(outputNames[index], sizeFormula) is { } fault)
                return Reply.Failure(ReplyKind.BadBuffer, fault);

            results[1 + index] = outputs[index].Text();
        }

        return Reply.Answer(results);
    }

    /// <summary>Such as "n + m + 1", with a letter for the length of each text.</summary>
    private static string SizeFormula(Contract contract)
    {
        var texts = contract.Parameters.Count(field => field.Kind == ValueKind.Text);
        var lengths = "nmklpqrs".Take(texts);
        return string.Concat(lengths.Select(letter => $"{letter} + ")) + "1";
    }

    private void LayOut(object?[] arguments)
    {
        words.Clear();
        doubles.Clear();
        var letters = 0;
        for (var index = 0; index < arguments.Length; index++)
        {
            switch (arguments[index])
            {
                case string text:
                    words.Add((nint)inputs[index].Holding(text));
                    letters += text.Length;
                    break;
                case double[] numbers:
                    words.Add((nint)inputs[index].Holding(numbers));
                    break;
                case int whole:
                    words.Add(whole);
                    break;
                case double number:
                    doubles.Add(number);
                    break;
            }
        }

        foreach (var output in outputs)
            words.Add((nint)output.Junk(letters + 1));
        while (words.Count < Contract.MostNativeArguments)
            words.Add(0);
        while (doubles.Count < Contract.MostNativeArguments)
            doubles.Add(0);
    }

    // csharpier-ignore-start
    private double CallForDouble()
    {
        var function = (delegate* unmanaged<
            nint, nint, nint, nint, nint, nint, nint, nint,
            double, double, double, double, double, double, double, double,
            double>)address;
        return function(
            words[0], words[1], words[2], words[3], words[4], words[5], words[6], words[7],
            doubles[0], doubles[1], doubles[2], doubles[3], doubles[4], doubles[5], doubles[6], doubles[7]);
    }

    private int CallForInteger()
    {
        var function = (delegate* unmanaged<
            nint, nint, nint, nint, nint, nint, nint, nint,
            double, double, double, double, double, double, double, double,
            int>)address;
        return function(
            words[0], words[1], words[2], words[3], words[4], words[5], words[6], words[7],
            doubles[0], doubles[1], doubles[2], doubles[3], doubles[4], doubles[5], doubles[6], doubles[7]);
    }
    // csharpier-ignore-end
}
