using System.Buffers;
using System.Text.Encodings.Web;

namespace Tkf91.Grader.Common;

/// <summary>Escapes a value for the inside of a Markdown line or table cell.</summary>
internal sealed class MarkdownEncoder : TextEncoder
{
    private static readonly SearchValues<char> Markup = SearchValues.Create("\\`*_[]<>&|#~$@!\n");

    public static MarkdownEncoder Instance { get; } = new();

    public override int MaxOutputCharactersPerInputCharacter => 2;

    public override bool WillEncode(int unicodeScalar) => unicodeScalar < 128 && Markup.Contains((char)unicodeScalar);

    public override unsafe int FindFirstCharacterToEncode(char* text, int textLength) =>
        new ReadOnlySpan<char>(text, textLength).IndexOfAny(Markup);

    public override unsafe bool TryEncodeUnicodeScalar(
        int unicodeScalar,
        char* buffer,
        int bufferLength,
        out int numberOfCharactersWritten
    )
    {
        var text = Escaped(unicodeScalar);
        var fits = text.TryCopyTo(new(buffer, bufferLength));
        numberOfCharactersWritten = fits ? text.Length : 0;
        return fits;
    }

    private string Escaped(int unicodeScalar)
    {
        if (unicodeScalar == '\n')
            return " ";

        var letter = char.ConvertFromUtf32(unicodeScalar);
        return WillEncode(unicodeScalar) ? $"\\{letter}" : letter;
    }
}
