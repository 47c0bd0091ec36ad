using System.Numerics;
using Evenhand.Instances;

namespace Evenhand.Solver.Model;

/// <summary>The agents' head starts, as each of them sees them in her own units.</summary>
internal sealed class HeadStarts
{
    private readonly long[] weight;

    // Every head start is a whole number of one step, which is a fraction of each agent's unit.
    private readonly BigInteger[] steps;
    private readonly Rational[] unitsInAStep;
    private readonly double[] roughSteps;
    private readonly double[] roughUnits;
    private readonly bool fitsInLongs;

    public HeadStarts(Instance instance, long[] weight)
    {
        this.weight = weight;
        int[] agents = Arithmetic.Indexes(instance.AgentCount);
        Rational step = agents.Select(instance.Constraints.HeadStart).Aggregate(Rational.Gcd);
        steps = Array.ConvertAll(agents, agent => (instance.Constraints.HeadStart(agent) / step).Numerator);
        unitsInAStep = Array.ConvertAll(agents, agent => step / instance.Unit(agent));
        BigInteger largest = steps.Max(BigInteger.Abs);
        roughSteps = Array.ConvertAll(steps, own => Rational.Ratio(own, largest));
        roughUnits = Array.ConvertAll(unitsInAStep, units => (units * new Rational(largest, 1)).ToDouble());
        fitsInLongs = Array.TrueForAll(unitsInAStep, units =>
            BigInteger.Max(units.Numerator * largest * 2 * weight.Max(), units.Denominator) < long.MaxValue);
    }

    /// <summary>The holder's head start in the agent's units, rounded.</summary>
    public double Roughly(int agent, int holder) => roughSteps[holder] * roughUnits[agent];

    /// <summary>The largest head start in the agent's units, rounded and without its sign.</summary>
    public double Largest(int agent) => roughUnits[agent];

    /// <summary>What head starts add to the agent's envy of the other, in her units times the other's entitlement.</summary>
    public Rational Lead(int agent, int other) =>
        unitsInAStep[agent] * new Rational((steps[other] * weight[agent]) - (steps[agent] * weight[other]), 1);

    /// <summary>The same rounded up, which changes no comparison with a whole number. One beyond any envy of items is cut short.</summary>
    public Int128 WholeLead(int agent, int other)
    {
        if (!fitsInLongs)
        {
            return (Int128)BigInteger.Clamp(Lead(agent, other).Ceiling(), -(BigInteger.One << 125), BigInteger.One << 125);
        }

        long lead = (long)unitsInAStep[agent].Numerator * (((long)steps[other] * weight[agent]) - ((long)steps[agent] * weight[other]));
        (long whole, long rest) = unitsInAStep[agent].IsInteger ? (lead, 0) : Math.DivRem(lead, (long)unitsInAStep[agent].Denominator);
        return whole + (rest > 0 ? 1 : 0);
    }
}
