using System.Text;

namespace Tkf91.Classics.Genomes;

/// <summary>Writes an alignment from left to right, and knows how many letters of each sequence it has used.</summary>
internal sealed class RowWriter(string a, string b)
{
    private readonly StringBuilder rowA = new(a.Length);
    private readonly StringBuilder rowB = new(b.Length);

    public int UsedA { get; private set; }

    public int UsedB { get; private set; }

    public string RowA => rowA.ToString();

    public string RowB => rowB.ToString();

    public ReadOnlySpan<char> RestOfA(int end) => a.AsSpan(UsedA..end);

    public ReadOnlySpan<char> RestOfB(int end) => b.AsSpan(UsedB..end);

    public void Pair(int columns)
    {
        TakeA(columns);
        TakeB(columns);
    }

    public void Delete(int columns)
    {
        TakeA(columns);
        rowB.Append('-', columns);
    }

    public void Insert(int columns)
    {
        rowA.Append('-', columns);
        TakeB(columns);
    }

    /// <summary>Follows an edit transcript of the next letters.</summary>
    public void Replay(ReadOnlySpan<char> transcript)
    {
        foreach (var step in transcript)
        {
            if (step == 'D')
                Delete(1);
            else if (step == 'I')
                Insert(1);
            else
                Pair(1);
        }
    }

    private void TakeA(int letters)
    {
        rowA.Append(a, UsedA, letters);
        UsedA += letters;
    }

    private void TakeB(int letters)
    {
        rowB.Append(b, UsedB, letters);
        UsedB += letters;
    }
}
