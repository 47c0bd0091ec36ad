using System.Numerics;

namespace Evenhand.Tests.Oracle;

/// <summary>Lists every feasible allocation of a small instance.</summary>
internal sealed class BruteForce
{
    private readonly int[] copiesLeft;
    private readonly int[] bundles;
    private readonly bool countMatters;

    public BruteForce(Instance instance)
    {
        Terms = new(instance);
        copiesLeft = [.. Terms.Items.Select(instance.Constraints.Copies)];
        bundles = new int[Terms.Agents.Length];
        countMatters = instance.Constraints.Handout != Handout.Partial;
        int required = copiesLeft.Where((_, item) => !instance.Constraints.IsOptional(item)).Sum();
        CopiesDue = instance.Constraints.Handout == Handout.All ? required : 0;
        Extend(0, 0);

        HighestWelfare = Feasible.Count == 0 ? null : (Rational?)Terms.Exact(Feasible.Max(Terms.Welfare));

        // How many copies go out is settled without the floors.
        Feasible.RemoveAll(candidate => !Terms.Agents.All(agent => Terms.MeetsFloor(agent, candidate[agent])));
    }

    public Definitions Terms { get; }

    /// <summary>Those within all constraints that hand out <see cref="CopiesDue"/> copies or more.</summary>
    public List<int[]> Feasible { get; } = [];

    /// <summary>With fairness, floors and wishes ignored; null if the other constraints cannot be met.</summary>
    public Rational? HighestWelfare { get; }

    /// <summary>All the copies, as many as possible, or none, as the instance's handout says.</summary>
    public int CopiesDue { get; private set; }

    /// <summary>
    /// The highest welfare less penalty among the feasible allocations that have the property with some sharing of the money, or among
    /// all; null if there is none.
    /// </summary>
    public Rational? BestWelfare(FairnessProperty? property = null, bool mustSettle = false)
    {
        Rational? best = null;
        foreach (int[] candidate in Feasible)
        {
            Rational welfare = Terms.WelfareLessPenalty(candidate);
            if (!(welfare <= best) && (property is null || Terms.CanBeFair(candidate, property.Value, mustSettle)))
            {
                best = welfare;
            }
        }

        return best;
    }

    /// <summary>
    /// Money aside, the EF1 allocations that no other beats, from the least greatest envy to the highest welfare.
    /// The first is what least-envy must reach.
    /// </summary>
    public List<(Rational Envy, Rational Welfare)> TradeOff()
    {
        List<(Rational Envy, Rational Welfare)> points = [];
        foreach ((Rational Envy, Rational Welfare) point in Feasible
            .Where(candidate => Terms.Holds(FairnessProperty.Ef1, candidate))
            .Select(candidate => (Envy: Terms.GreatestEnvy(candidate), Welfare: Terms.WelfareLessPenalty(candidate)))
            .OrderBy(point => (point.Envy, -point.Welfare)))
        {
            if (points.Count == 0 || point.Welfare > points[^1].Welfare)
            {
                points.Add(point);
            }
        }

        return points;
    }

    public bool IsFeasible(int[] candidate) => Feasible.Exists(other => other.AsSpan().SequenceEqual(candidate));

    public bool IsParetoOptimal(int[] candidate) => !Feasible.Exists(other => Terms.Dominates(other, candidate));

    /// <summary>For an instance without constraints, whose feasible allocations are all the ways to cut the items into piles.</summary>
    public Rational[] MaximinShares() =>
        [.. Terms.Agents.Select(agent => Terms.Exact(Feasible.Max(piles => piles.Min(pile => Terms.Worth(agent, pile)))))];

    private void Extend(int agent, int handedOut)
    {
        if (agent == bundles.Length)
        {
            if (!Array.TrueForAll(Terms.Items, item => Terms.MayGoTo(item, Terms.Constraints.Copies(item) - copiesLeft[item]))
                || !Terms.KeepsHardLimits(bundles))
            {
                return;
            }

            if (countMatters && handedOut > CopiesDue)
            {
                CopiesDue = handedOut;
                Feasible.Clear();
            }

            Feasible.Add([.. bundles]);
            return;
        }

        int available = 0;
        for (int item = 0; item < copiesLeft.Length; item++)
        {
            available |= copiesLeft[item] > 0 ? 1 << item : 0;
        }

        int bundle = available;
        do
        {
            int total = handedOut + int.PopCount(bundle);
            if (Terms.MayHold(agent, bundle) && (agent < bundles.Length - 1 || total >= CopiesDue))
            {
                bundles[agent] = bundle;
                ChangeCopies(bundle, -1);
                Extend(agent + 1, total);
                ChangeCopies(bundle, 1);
            }

            bundle = (bundle - 1) & available;
        }
        while (bundle != available);
    }

    private void ChangeCopies(int bundle, int change)
    {
        for (int rest = bundle; rest != 0; rest &= rest - 1)
        {
            copiesLeft[int.TrailingZeroCount(rest)] += change;
        }
    }
}
