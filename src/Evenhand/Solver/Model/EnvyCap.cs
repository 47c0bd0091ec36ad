using System.Collections.Concurrent;
using System.Numerics;

namespace Evenhand.Solver.Model;

/// <summary>A limit on everyone's envy, as a fraction above 0 of the sum of her values without signs.</summary>
internal sealed class EnvyCap(Instance instance, HeadStarts? starts, Rational fraction, bool isStrict)
{
    private readonly ConcurrentDictionary<(int Agent, long Other), Int128> allowances = new();

    public bool Admits(Rational greatestEnvy) => isStrict ? greatestEnvy < fraction : greatestEnvy <= fraction;

    /// <summary>The most envy allowed in her units, where money makes envy continuous. It is rounded, and ignores strictness.</summary>
    public double Approximate(int agent) => fraction.ToDouble() * instance.MagnitudeUnits(agent);

    /// <summary>The most that <see cref="EnvyRule.Whole"/> may be.</summary>
    public Int128 Allowance(int agent, int other)
    {
        long otherWeight = instance.Constraints.Weight(other);
        (int, long) key = (agent, starts is null ? otherWeight : other);
        if (!allowances.TryGetValue(key, out Int128 allowance))
        {
            // The envy that is compared with it has its head starts rounded up.
            Rational lead = starts?.Lead(agent, other) ?? 0;
            Rational limit = (fraction * instance.MagnitudeUnits(agent) * otherWeight) + new Rational(lead.Ceiling(), 1) - lead;
            allowances[key] = allowance = Int128.CreateSaturating(BigInteger.Max(0, isStrict ? limit.Ceiling() - 1 : limit.Floor()));
        }

        return allowance;
    }
}
