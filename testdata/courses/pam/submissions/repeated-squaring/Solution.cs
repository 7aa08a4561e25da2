namespace Practical;

public static class Solution
{
    public static double[] Pam(double[] counts, double[] frequencies, int distance)
    {
        int k = frequencies.Length;
        double total = 0;
        for (int i = 0; i < k * k; i++)
            total += i / k == i % k ? 0 : counts[i];

        var step = new double[k * k];
        var power = new double[k * k];
        for (int a = 0; a < k; a++)
        {
            double leaving = 0;
            for (int b = 0; b < k; b++)
            {
                step[a * k + b] = a == b ? 0 : counts[a * k + b] / (100 * total * frequencies[a]);
                leaving += step[a * k + b];
            }

            step[a * k + a] = 1 - leaving;
            power[a * k + a] = 1;
        }

        for (int left = distance; left > 0; left /= 2)
        {
            if (left % 2 == 1)
                power = Product(power, step, k);
            step = Product(step, step, k);
        }

        return power.Select((chance, i) => 10 * Math.Log10(chance / frequencies[i % k])).ToArray();
    }

    private static double[] Product(double[] x, double[] y, int k)
    {
        var product = new double[k * k];
        for (int i = 0; i < k * k; i++)
        {
            for (int middle = 0; middle < k; middle++)
                product[i] += x[i / k * k + middle] * y[middle * k + i % k];
        }

        return product;
    }
}
