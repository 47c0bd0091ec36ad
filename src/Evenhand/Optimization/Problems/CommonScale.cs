using System.Numerics;

namespace Evenhand.Optimization;

/// <summary>Puts the agents' units on one scale, so that their utilities can be added and compared as integers.</summary>
internal sealed class CommonScale
{
    private readonly BigInteger largest;

    /// <summary>Takes what one unit of each agent is worth; 0 for an agent who does not count.</summary>
    public CommonScale(Rational[] worthOfUnit)
    {
        foreach (Rational worth in worthOfUnit)
        {
            Grain = worth == Grain ? Grain : Rational.Gcd(Grain, worth);
        }

        Grain = Grain.Sign == 0 ? 1 : Grain;
        Grains = new BigInteger[worthOfUnit.Length];
        largest = 1;
        for (int agent = 0; agent < Grains.Length; agent++)
        {
            Grains[agent] = (worthOfUnit[agent] / Grain).Numerator;
            largest = BigInteger.Max(largest, Grains[agent]);
        }

        Rate = new double[Grains.Length];
        for (int agent = 0; agent < Grains.Length; agent++)
        {
            Rate[agent] = Approximate(Grains[agent]);
        }
    }

    /// <summary>The step of the scale: every utility is a whole number of grains.</summary>
    public Rational Grain { get; }

    /// <summary>The grains in one unit of each agent.</summary>
    public BigInteger[] Grains { get; }

    /// <summary><see cref="Grains"/> on the approximate scale, where the largest is 1.</summary>
    public double[] Rate { get; }

    public static CommonScale OfValues(Instance instance) => Of(instance, instance.Unit);

    public static CommonScale Of(Instance instance, Func<int, Rational> worthOfUnit)
    {
        var worth = new Rational[instance.AgentCount];
        for (int agent = 0; agent < worth.Length; agent++)
        {
            worth[agent] = instance.TotalUnits(agent) == 0 ? 0 : worthOfUnit(agent);
        }

        return new(worth);
    }

    public BigInteger Sum(long[] utility)
    {
        BigInteger sum = 0;
        for (int agent = 0; agent < utility.Length; agent++)
        {
            sum += Grains[agent] * utility[agent];
        }

        return sum;
    }

    /// <summary>Whether so many units of one agent are worth more than so many of another, exactly.</summary>
    public bool Exceeds(int agent, long units, int other, long otherUnits)
    {
        (double mine, double theirs) = (Rate[agent] * units, Rate[other] * otherUnits);
        return Math.Abs(mine - theirs) > (1e-12 * mine) + 1e-290 ? mine > theirs
            : Grains[agent] == Grains[other] ? units > otherUnits
            : Grains[agent] * units > Grains[other] * otherUnits;
    }

    /// <summary>Grains on the approximate scale, right to a few units in the last place.</summary>
    public double Approximate(BigInteger grains) => Rational.Ratio(grains, largest);

    /// <summary>The most whole grains that a finite figure on the approximate scale allows.</summary>
    public BigInteger WholeGrains(double approximate) => (Rational.FromDouble(approximate) * new Rational(largest, 1)).Floor();

    public Rational Worth(BigInteger grains) => Grain * new Rational(grains, 1);
}
