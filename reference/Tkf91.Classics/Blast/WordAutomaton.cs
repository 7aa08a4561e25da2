namespace Tkf91.Classics.Blast;

/// <summary>
/// A Mealy automaton that finds all listed words in one pass. Its state is the longest end of the text so far that
/// begins a word. It accepts on transitions, so a whole word needs no state of its own.
/// </summary>
internal sealed class WordAutomaton(int letters) : WordIndex(capacity: 64)
{
    private const int Start = 0;

    private readonly int letters = letters;

    // A state is the index of its first transition, and has one for each letter.
    private (int Target, int Accepted)[] transitions = new (int, int)[letters];
    private int used = letters;

    public int Count { get; private set; }

    /// <summary>All words have the same length.</summary>
    public void Add(ReadOnlySpan<byte> word, int position)
    {
        var state = Start;
        foreach (var letter in word[..^1])
        {
            if (transitions[state + letter].Target == Start)
            {
                var added = NewState();
                transitions[state + letter].Target = added;
            }

            state = transitions[state + letter].Target;
        }

        Prepend(ref transitions[state + word[^1]].Accepted, position, entry: ++Count);
    }

    /// <summary>
    /// Turns the tree of words into the automaton. Where no word goes on with a letter, a state does what its fallback
    /// does, which is the state of its text without the first letter. That is shorter, and so is complete already.
    /// </summary>
    public void Complete()
    {
        var waiting = new Queue<(int State, int Fallback)>([(Start, Start)]);
        while (waiting.TryDequeue(out var next))
        {
            for (var letter = 0; letter < letters; letter++)
            {
                ref var target = ref transitions[next.State + letter].Target;
                var shorter = next.State == Start ? Start : transitions[next.Fallback + letter].Target;
                if (target == Start)
                    target = shorter;
                else
                    waiting.Enqueue((target, shorter));
            }
        }
    }

    public override void Scan(ReadOnlySpan<byte> text, Span<int> lists)
    {
        var state = Start;
        for (var i = 0; i < text.Length; i++)
            (state, lists[i]) = text[i] < letters ? transitions[state + text[i]] : (Start, Nothing);
    }

    private int NewState()
    {
        if (used == transitions.Length)
            Array.Resize(ref transitions, 2 * used);

        used += letters;
        return used - letters;
    }
}
