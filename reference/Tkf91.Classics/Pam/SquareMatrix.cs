namespace Tkf91.Classics.Pam;

internal sealed class SquareMatrix
{
    private const int MostTerms = 300;
    private const double Negligible = 1e-18;

    private readonly double[,] entries;

    public SquareMatrix(int size, Func<int, int, double> entry)
    {
        entries = new double[size, size];
        for (var row = 0; row < size; row++)
        {
            for (var column = 0; column < size; column++)
                entries[row, column] = entry(row, column);
        }
    }

    public bool HasNegative => entries.Cast<double>().Any(entry => entry < 0);

    private int Size => entries.GetLength(0);

    private SquareMatrix Identity => new(Size, (row, column) => row == column ? 1 : 0);

    public double this[int row, int column] => entries[row, column];

    public double[,] ToArray() => (double[,])entries.Clone();

    public SquareMatrix Times(SquareMatrix other)
    {
        double Entry(int row, int column)
        {
            var sum = 0.0;
            for (var inner = 0; inner < Size; inner++)
                sum += this[row, inner] * other[inner, column];

            return sum;
        }

        return new(Size, Entry);
    }

    /// <summary>By repeated squaring.</summary>
    public SquareMatrix Power(int exponent)
    {
        if (exponent == 0)
            return Identity;

        var half = Power(exponent / 2);
        var square = half.Times(half);
        return exponent % 2 == 0 ? square : square.Times(this);
    }

    /// <summary>
    /// By the binomial series (I + D)^x = Σ C(x, k) D^k, for a matrix near the identity. Null if that does not settle.
    /// </summary>
    public SquareMatrix? FractionalPower(double exponent)
    {
        var difference = Plus(Identity, factor: -1);
        var sum = Identity;
        var power = Identity;
        var binomial = 1.0;
        for (var k = 1; k <= MostTerms; k++)
        {
            binomial *= (exponent - k + 1) / k;
            power = power.Times(difference);
            sum = sum.Plus(power, binomial);
            if (power.entries.Cast<double>().All(entry => Math.Abs(entry) < Negligible))
                return sum;
        }

        return null;
    }

    private SquareMatrix Plus(SquareMatrix other, double factor) =>
        new(Size, (row, column) => this[row, column] + factor * other[row, column]);
}
