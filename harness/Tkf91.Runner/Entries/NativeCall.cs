using Tkf91.Runner.Containment;

namespace Tkf91.Runner.Entries;

/// <summary>
/// Calls a C function of any contract. On Linux and macOS, doubles travel apart from pointers and integers, each sort
/// in its own order, and a function ignores arguments that it does not declare. So one signature serves for all.
/// </summary>
internal sealed unsafe class NativeCall
{
    private readonly Contract contract;
    private readonly nint address;
    private readonly NativeSignature signature;
    private readonly GuardedBuffer[] inputs;
    private readonly NativeOutput[] outputs;

    private readonly List<nint> words = [];
    private readonly List<double> doubles = [];

    public NativeCall(Contract contract, nint address)
    {
        this.contract = contract;
        this.address = address;
        signature = new(contract);
        inputs = [.. contract.Parameters.Select(_ => new GuardedBuffer())];
        outputs = [.. signature.Slots.Where(slot => slot.IsOutput).Select(slot => new NativeOutput(slot, contract))];
    }

    public Reply Call(object?[] arguments)
    {
        LayOut(arguments);
        var returned = signature.ReturnsInteger ? (object)CallForInteger() : CallForDouble();

        // What the entry printed with C's stdio may still lie in a buffer.
        _ = Libc.fflush(0);

        var results = new List<object?>(contract.Results.Count);
        if (!signature.Returned.IsCount)
            results.Add(returned);

        for (var index = 0; index < outputs.Length; index++)
        {
            var output = outputs[index];
            var count = output.IsArray ? (int)(results.Count == 0 ? returned : outputs[index + 1].Read(0)) : 0;
            if (output.Fault(count) is { } fault)
                return Reply.Failure(ReplyKind.BadBuffer, fault);
            if (!output.Slot.IsCount)
                results.Add(output.Read(count));
        }

        return Reply.Answer([.. results]);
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
                    if (contract.Parameters[index].Count == 0)
                        words.Add(numbers.Length);
                    break;
                case int whole:
                    words.Add(whole);
                    break;
                case double number:
                    doubles.Add(number);
                    break;
            }
        }

        var mostItems = Protocol.LongestResult(arguments);
        foreach (var output in outputs)
            words.Add(output.Prepare(letters, mostItems));
        while (words.Count < NativeSignature.MostArguments)
            words.Add(0);
        while (doubles.Count < NativeSignature.MostArguments)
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
