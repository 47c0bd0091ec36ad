namespace Evenhand.Research;

/// <summary>
/// SplitMix64 (Steele, Lea and Flood). System.Random may change between releases and Math.Exp between platforms,
/// so everything here is built from the operations that IEEE 754 defines to the last bit.
/// </summary>
internal sealed class SeededRandom(long seed)
{
    private ulong state = unchecked((ulong)seed);

    public ulong NextBits()
    {
        ulong bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>One of 0 to <paramref name="count"/> - 1.</summary>
    public int Below(int count) => (int)Math.BigMul(NextBits(), (ulong)count, out _);

    /// <summary>One of <paramref name="least"/> to <paramref name="most"/>, both included.</summary>
    public int Between(int least, int most) => least + Below(most - least + 1);

    /// <summary>At least 0 and below 1.</summary>
    public double Fraction() => (NextBits() >> 11) / (double)(1UL << 53);

    /// <summary>Close to log-normal, with median 1 and this standard deviation of the logarithm.</summary>
    public double Factor(double spread)
    {
        double normal = -6;
        for (int term = 0; term < 12; term++)
        {
            normal += Fraction();
        }

        // (1 + x / 1024) ^ 1024 stands in for the exponential.
        double factor = 1 + (normal * spread / 1024);
        for (int squaring = 0; squaring < 10; squaring++)
        {
            factor *= factor;
        }

        return factor;
    }

    public double[] Factors(int count, double spread) => [.. Enumerable.Range(0, count).Select(_ => Factor(spread))];

    public void Shuffle<T>(Span<T> values)
    {
        for (int last = values.Length - 1; last > 0; last--)
        {
            int other = Below(last + 1);
            (values[last], values[other]) = (values[other], values[last]);
        }
    }
}
