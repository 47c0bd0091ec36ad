namespace Evenhand.Solver.Model;

/// <summary>
/// The least greatest envy that any EF1 sharing of the money leaves, where someone who could still pay may be envied too. Under a limit
/// e on envy each pair asks y(i) ≥ y(j) + max(lead beyond one item, whole lead − e × her size). The least y is a longest path, and its
/// cost falls convexly in e, so Newton's method finds the least e that the cash can pay for, exactly.
/// </summary>
/// <param name="whole">By envier and envied, the lead with nothing set aside.</param>
/// <param name="relieved">The same with one item set aside.</param>
/// <param name="size">What each agent's envy is measured against.</param>
internal sealed class UnsettledEnvy(Rational[,] whole, Rational[,] relieved, Rational[] size)
{
    /// <summary>The lead that the pair must make up at this limit on envy, and how fast it falls as the limit rises.</summary>
    public (Rational Lead, Rational Fall) At(Rational envy, int agent, int other) =>
        whole[agent, other] - (envy * size[agent]) is var capped && capped > relieved[agent, other]
            ? (capped, size[agent])
            : (relieved[agent, other], 0);

    /// <summary>Null if no sharing is EF1.</summary>
    /// <param name="lowest">The least y of each agent.</param>
    /// <param name="weight">What each y is multiplied by to give money.</param>
    /// <param name="cash">What the money adds up to.</param>
    public Rational? Least(Rational[] lowest, long[] weight, Rational cash)
    {
        for (Rational envy = 0; ;)
        {
            (Rational excess, Rational fall) = Excess(envy, lowest, weight, cash);
            if (excess.Sign <= 0 || fall.Sign == 0)
            {
                return excess.Sign <= 0 ? envy : null;
            }

            envy += excess / fall;
        }
    }

    /// <summary>The length of a cycle of envy or, if there is none, what the least sharing needs beyond the cash.</summary>
    private (Rational Excess, Rational Fall) Excess(Rational envy, Rational[] lowest, long[] weight, Rational cash)
    {
        int count = size.Length;
        var arcs = new (Rational Lead, Rational Fall)[count, count];
        for (int pair = 0; pair < count * count; pair++)
        {
            arcs[pair / count, pair % count] = At(envy, pair / count, pair % count);
        }

        Rational[] money = [.. lowest];
        var falls = new Rational[count];
        int[] follows = new int[count];
        int raised = -1;
        for (int pass = 0; pass <= count && (pass == 0 || raised >= 0); pass++)
        {
            raised = -1;
            for (int pair = 0; pair < count * count; pair++)
            {
                (int agent, int other) = Math.DivRem(pair, count);
                if (money[other] + arcs[agent, other].Lead is var needed && needed > money[agent])
                {
                    (money[agent], falls[agent], follows[agent], raised) = (needed, falls[other] + arcs[agent, other].Fall, other, agent);
                }
            }
        }

        (Rational excess, Rational fall) = (raised < 0 ? -cash : 0, 0);
        for (int agent = 0; agent < count; agent++)
        {
            // So many steps back from someone who is still being raised end on a cycle.
            raised = raised < 0 ? raised : follows[raised];
            (excess, fall) = raised < 0 ? (excess + (money[agent] * weight[agent]), fall + (falls[agent] * weight[agent])) : (excess, fall);
        }

        for (int agent = raised; agent >= 0; agent = follows[agent] == raised ? -1 : follows[agent])
        {
            (excess, fall) = (excess + arcs[agent, follows[agent]].Lead, fall + arcs[agent, follows[agent]].Fall);
        }

        return (excess, fall);
    }
}
