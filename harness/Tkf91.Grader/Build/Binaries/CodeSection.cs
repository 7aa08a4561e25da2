using Iced.Intel;

namespace Tkf91.Grader.Build.Binaries;

/// <summary>A stretch of x86-64 code, with the address that it is loaded at.</summary>
internal sealed record CodeSection(ulong Address, byte[] Bytes)
{
    // An address below the start wraps around to a huge offset.
    public bool Contains(ulong address) => address - Address < (ulong)Bytes.Length;

    public IEnumerable<Instruction> InstructionsFrom(ulong address)
    {
        var offset = (int)(address - Address);
        var reader = new ByteArrayCodeReader(Bytes, offset, Bytes.Length - offset);
        return Decoder.Create(bitness: 64, reader, address);
    }
}
