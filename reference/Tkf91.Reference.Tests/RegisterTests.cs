using System.Numerics;
using Bogus;
using Tkf91.Reference.Exact;

namespace Tkf91.Reference.Tests;

public class RegisterTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    public void Sums_and_order_are_those_of_big_integers(int words)
    {
        var random = new Randomizer(words);
        Register Holding(BigInteger value) => new Register(64 * words).Set(value);

        // Words that are empty or full make a carry run far, and numbers agree in their upper part.
        ulong Word() => random.ArrayElement([0UL, ulong.MaxValue, 1UL << 63, random.ULong()]);
        BigInteger Number() =>
            Enumerable
                .Range(1, words - 1)
                .Aggregate(new BigInteger(random.Int(-2, 1)), (top, _) => (top << 64) + Word());

        for (var trial = 0; trial < 2000; trial++)
        {
            var (x, y) = (Number(), Number());
            var register = Holding(x);

            Assert.Equal(x > y, register.Exceeds(Holding(y)));
            Assert.Equal(x + y, register.SetToSum(register, Holding(y)).Value);
            Assert.Equal(y, register.Set(Holding(y)).Value);
        }
    }

    [Fact]
    public void A_number_that_does_not_fit_is_refused() =>
        Assert.Throws<OverflowException>(() => new Register(64).Set(BigInteger.One << 63));
}
