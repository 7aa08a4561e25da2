namespace Tkf91.Grader.Build.Native;

internal enum Linkage
{
    Local,
    Undefined,

    /// <summary>Defined, and no other object may define it.</summary>
    Strong,

    /// <summary>Defined unless another object does so: weak, or a C variable without a value.</summary>
    Weak,

    /// <summary>Defined in every object that uses it, as an inline function is.</summary>
    Shared,
}

/// <summary>A name that an object file defines or uses.</summary>
/// <param name="Section">0 if it has none.</param>
internal sealed record Symbol(string Name, Linkage Linkage, int Section, bool IsHidden = false)
{
    public bool IsDefinedForOthers => Linkage is Linkage.Strong or Linkage.Weak or Linkage.Shared;
}

/// <summary>A part of an object file that the linker keeps or drops as a whole.</summary>
/// <param name="Uses">The symbols that its code or data mentions.</param>
internal sealed record Section(string Name, bool IsWritable, ReadOnlyMemory<byte> Bytes, List<Symbol> Uses)
{
    public bool IsInitializer => Name.Split('.') is ["", "init_array" or "fini_array" or "ctors" or "dtors", ..];
}
