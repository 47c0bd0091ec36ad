using System.Numerics;
using Evenhand.Solver.Control;

namespace Evenhand.Solver.Model;

/// <summary>Puts the agents' units on one scale, so that their utilities can be added and compared as integers.</summary>
internal sealed class CommonScale
{
    private readonly BigInteger largest;

    /// <summary>Takes what one unit of each agent is worth; 0 for an agent who does not count.</summary>
    public CommonScale(Rational[] worthOfUnit)
    {
        foreach (Rational worth in worthOfUnit)
        {
            CommonUnit = worth == CommonUnit ? CommonUnit : Rational.Gcd(CommonUnit, worth);
        }

        CommonUnit = CommonUnit.Sign == 0 ? 1 : CommonUnit;
        CommonUnits = new BigInteger[worthOfUnit.Length];
        largest = 1;
        for (int agent = 0; agent < CommonUnits.Length; agent++)
        {
            CommonUnits[agent] = (worthOfUnit[agent] / CommonUnit).Numerator;
            largest = BigInteger.Max(largest, CommonUnits[agent]);
        }

        Rate = new double[CommonUnits.Length];
        for (int agent = 0; agent < CommonUnits.Length; agent++)
        {
            Rate[agent] = Approximate(CommonUnits[agent]);
        }
    }

    /// <summary>The step of the scale: every utility is a whole number of common units.</summary>
    public Rational CommonUnit { get; }

    /// <summary>The common units that make 1 on the approximate scale.</summary>
    public BigInteger Largest => largest;

    /// <summary>The common units in one unit of each agent.</summary>
    public BigInteger[] CommonUnits { get; }

    /// <summary><see cref="CommonUnits"/> on the approximate scale, where the largest is 1.</summary>
    public double[] Rate { get; }

    /// <summary>For <see cref="SparseModel.Score"/>: each kind of wish comes after the agents, as one more of them.</summary>
    public static CommonScale OfValues(Instance instance) => Of(instance, instance.Unit, RowCompiler.WishCosts(instance));

    public static CommonScale Of(Instance instance, Func<int, Rational> worthOfUnit, params Rational[] further)
    {
        var worth = new Rational[instance.AgentCount];
        for (int agent = 0; agent < worth.Length; agent++)
        {
            worth[agent] = instance.MagnitudeUnits(agent) == 0 ? 0 : worthOfUnit(agent);
        }

        return new([.. worth, .. further]);
    }

    public BigInteger Sum(long[] utility)
    {
        BigInteger sum = 0;
        for (int agent = 0; agent < utility.Length; agent++)
        {
            sum += CommonUnits[agent] * utility[agent];
        }

        return sum;
    }

    /// <summary>Whether so many units of one agent are worth more than so many of another, exactly.</summary>
    public bool Exceeds(int agent, long units, int other, long otherUnits)
    {
        (double mine, double theirs) = (Rate[agent] * units, Rate[other] * otherUnits);
        return Math.Abs(mine - theirs) > (Tolerances.ClearRatio * Math.Abs(mine)) + Tolerances.NearUnderflow ? mine > theirs
            : CommonUnits[agent] == CommonUnits[other] ? units > otherUnits
            : CommonUnits[agent] * units > CommonUnits[other] * otherUnits;
    }

    /// <summary>Common units on the approximate scale, right to a few units in the last place.</summary>
    public double Approximate(BigInteger commonUnits) => Rational.Ratio(commonUnits, largest);

    /// <summary>The most whole common units that a finite figure on the approximate scale allows.</summary>
    public BigInteger WholeCommonUnits(double approximate) =>
        (Rational.FromDouble(approximate) * new Rational(largest, 1)).Floor();

    /// <summary>A figure on the approximate scale that is surely not above so many common units.</summary>
    public double JustBelow(BigInteger commonUnits)
    {
        double approximate = Approximate(commonUnits);
        return approximate - (Math.Abs(approximate) * Tolerances.Conversion);
    }

    /// <summary>The same, surely not below them.</summary>
    public double JustAbove(BigInteger commonUnits) => -JustBelow(-commonUnits);

    public Rational Worth(BigInteger commonUnits) => CommonUnit * new Rational(commonUnits, 1);
}
