using Tkf91.Grader.Profiling.Notes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Timing;

namespace Tkf91.Grader.Tests;

/// <summary>The rule for the cache, on given times at 100, 1,000 and 3,000 letters.</summary>
public class FallOffTests
{
    [Fact]
    public void A_rise_in_every_round_gets_a_note_with_the_size_at_which_it_comes()
    {
        var fall = Found(Turns(6, 5, 4, 12));

        Assert.Equal([1440, 2080], fall.LengthsBetween());
        var note = CacheNote.Of(fall.With([new(2080, 11), new(1440, 3)]));
        Assert.Equal(("slow-cache", Severity.Note), (note.Code, note.Severity));
        Assert.Contains("between 1,440 and 2,080 letters", note.Message);
        Assert.Contains("4.0 ns at 1,000 letters and 12.0 ns at 3,000", note.Message);
        Assert.Contains("3.0 times as fast", note.Message);
        Assert.False(fall.IsMoreWork);
    }

    [Theory]
    [InlineData(4, 4, 4)]
    [InlineData(9, 4, 3)]
    [InlineData(20, 20, 26)]
    [InlineData(1.5, 0.6, 1)]
    [InlineData(4, 9, 4)]
    public void A_level_falling_or_slightly_rising_time_gets_none(double shortest, double middle, double longest) =>
        Assert.Null(Found(Turns(6, shortest, middle, longest)));

    [Theory]
    [InlineData(20, 26, 30)]
    [InlineData(1.5, 0.6, 1.3)]
    public void A_rise_must_be_costly_or_steep(double shortest, double middle, double longest) =>
        Assert.NotNull(Found(Turns(6, shortest, middle, longest)));

    [Fact]
    public void A_rise_that_only_some_rounds_show_is_noise() =>
        Assert.Null(Found([.. Turns(5, 5, 4, 12), .. Turns(1, 5, 4, 4)]));

    [Fact]
    public void A_length_that_only_one_kind_of_input_reached_is_left_out() =>
        Assert.Equal(1000, Found([.. Turns(3, 30, 70, 80), .. Turns(3, 30, 70)]).Last.Length);

    [Fact]
    public void A_few_disturbed_rounds_among_many_do_not_hide_it() =>
        Assert.NotNull(Found([.. Turns(18, 5, 4, 12), .. Turns(2, 5, 13, 4)]));

    [Fact]
    public void A_time_that_keeps_growing_with_the_length_is_more_work_and_no_cache() =>
        Assert.True(Found(Turns(6, 10, 80, 230)).IsMoreWork);

    [Fact]
    public void A_rise_that_the_baseline_shares_comes_from_the_machine() =>
        Assert.Null(FallOff.In(Turns(6, 5, 5, 10), baseline: Turns(1, 10, 10, 19)[0]));

    private static FallOff Found(List<IReadOnlyList<CellTime>> turns) =>
        FallOff.In(turns, baseline: Turns(1, 12, 10, 10)[0]);

    private static List<IReadOnlyList<CellTime>> Turns(int count, params double[] nanoseconds)
    {
        CellTime[] turn = [.. new[] { 100, 1000, 3000 }.Zip(nanoseconds, (length, time) => new CellTime(length, time))];
        return [.. Enumerable.Repeat(turn, count)];
    }
}
