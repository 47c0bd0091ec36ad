using System.Diagnostics;
using Evenhand.Instances;
using static Evenhand.Solver.Control.Tuning.Sizes;

namespace Evenhand.Solver.Model;

/// <summary>
/// The fair ways to share the money, given who holds what. With y for an agent's money over her entitlement, each pair asks
/// y(i) ≥ y(j) + lead, where one item is set aside in the lead, in a settled sharing only while j is at her limit. The solutions form a
/// lattice, and from any of them money can be
/// added continuously up to the greatest. So water-filling from the least one decides, exactly, whether the cash can be shared.
/// </summary>
internal sealed class MoneySharing
{
    private readonly MoneyTerms terms;
    private readonly long[] weight;
    private readonly int[] agents;
    private readonly Rational?[] limit;
    private readonly Ladder byWorth;
    private readonly Ladder byEnvy;
    private Rational[,] lead;
    private Rational[,] leadAtLimit;
    private UnsettledEnvy? unsettled;
    private Rational[] least = [];
    private Rational[] leastEnvious = [];
    private int choices;

    private MoneySharing(SparseModel model, MoneyTerms terms, Solution solution)
    {
        this.terms = terms;
        weight = model.Weight;
        agents = Arithmetic.Indexes(model.Agents);
        lead = new Rational[agents.Length, agents.Length];
        leadAtLimit = new Rational[agents.Length, agents.Length];
        limit = Array.ConvertAll(agents, agent => terms.Limit[agent] / weight[agent]);
        byWorth = new(new Rational?[agents.Length], Array.ConvertAll(agents, _ => (Rational)1));
        byEnvy = new(new Rational?[agents.Length], Array.ConvertAll(agents, agent => model.Instance.AbsoluteTotal(agent) / weight[agent]));
        foreach (int agent in agents)
        {
            Rational own = (model.Instance.Unit(agent) * solution.Utility[agent]) + model.Instance.Constraints.HeadStart(agent);
            byWorth.Origin[agent] = -own / weight[agent];
            FindLeads(model, solution, agent);
        }
    }

    /// <summary>The least that any fair sharing makes the greatest envy.</summary>
    public Rational LeastGreatestEnvy { get; private set; }

    /// <summary>Null if no sharing is fair.</summary>
    public static MoneySharing? Of(SparseModel model, Solution solution)
    {
        var sharing = new MoneySharing(model, model.Money ?? throw new ArgumentException("There is no money.", nameof(model)), solution);
        return (sharing.terms.MustSettle ? sharing.Solve() : sharing.SolveUnsettled()) ? sharing : null;
    }

    /// <summary>
    /// What each agent receives in the sharing that does best for the worst off, then for the next. It is chosen among those of least
    /// envy if <paramref name="leastEnvyFirst"/> or if they are envy-free, and otherwise among all that are fair.
    /// </summary>
    public Rational[] Amounts(bool leastEnvyFirst)
    {
        choices = 0;
        leastEnvyFirst |= LeastGreatestEnvy.Sign == 0;
        Rational[] start = unsettled is not null ? LeastUnsettled(unsettled, leastEnvyFirst) : leastEnvyFirst ? leastEnvious : least;
        Rational[] shared = Leximin(start, new bool[agents.Length]) ?? throw new InvalidOperationException("The cash could be shared.");
        return Array.ConvertAll(agents, agent => shared[agent] * weight[agent]);
    }

    private void FindLeads(SparseModel model, Solution solution, int agent)
    {
        EnvyRule envy = model.Envy;
        long ownRelief = envy.OwnRelief(model.Values[agent], solution.Bundles[agent]);
        foreach (int other in agents.Where(other => other != agent))
        {
            SeenBundle seen = envy.See(agent, model.Values[agent], solution.Bundles[other]);
            Rational whole = envy.Exactly(agent, solution.Utility[agent], other, seen);
            Rational worthOfOne = model.Instance.Unit(agent) / weight[agent] / weight[other];
            lead[agent, other] = worthOfOne * whole;
            leadAtLimit[agent, other] = worthOfOne * (whole - new Rational(envy.Relief(agent, ownRelief, other, seen), 1));

            // Only someone at her limit can be envied, so less envy is simply a higher floor under the envier's money.
            Rational? envyEndsAt = limit[other] + lead[agent, other];
            if (byEnvy.Rate[agent].Sign > 0 && envyEndsAt is not null && !(byEnvy.Origin[agent] >= envyEndsAt))
            {
                byEnvy.Origin[agent] = envyEndsAt;
            }
        }
    }

    private Rational[] Lowest() => Array.ConvertAll(agents, agent => terms.Lowest[agent] / weight[agent]);

    private bool SolveUnsettled()
    {
        unsettled = new(lead, leadAtLimit, byEnvy.Rate);
        Rational? envy = unsettled.Least(Lowest(), weight, terms.Cash);
        LeastGreatestEnvy = envy.GetValueOrDefault();
        return envy is not null;
    }

    /// <summary>Makes the leads the same whoever is at her limit, and returns the least sharing under them.</summary>
    private Rational[] LeastUnsettled(UnsettledEnvy envy, bool isLeastEnvious)
    {
        lead = (Rational[,])leadAtLimit.Clone();
        foreach ((int agent, int other) in agents.SelectMany(agent => agents, (agent, other) => (agent, other)).Where(_ => isLeastEnvious))
        {
            lead[agent, other] = envy.At(LeastGreatestEnvy, agent, other).Lead;
        }

        leadAtLimit = lead;
        return Close(Lowest(), new Rational[agents.Length])?.Money ?? throw new InvalidOperationException("A fair sharing was found.");
    }

    private bool Solve()
    {
        if (Close(Lowest(), new Rational[agents.Length]) is not { } closed || Unspent(closed.Money).Sign < 0)
        {
            return false;
        }

        least = leastEnvious = closed.Money;
        bool[] nobody = new bool[agents.Length];
        while (Poorest(leastEnvious, byEnvy, nobody) is [int envier, ..] enviers && byEnvy.Rung(leastEnvious, envier) is { Sign: < 0 } rung)
        {
            if (Raise(leastEnvious, byEnvy, enviers, nobody, most: -rung) is not { } raised)
            {
                LeastGreatestEnvy = -rung;
                break;
            }

            leastEnvious = raised;
        }

        // The greatest sharing is the same from every start, so one way up shows whether it takes all the cash.
        choices = MostChoicesCompared;
        return Close(leastEnvious, byWorth.Rate) is not null || Leximin(leastEnvious, nobody) is not null;
    }

    /// <summary>Spends the rest on the poorest of those who are not frozen. Null if it cannot all be spent.</summary>
    private Rational[]? Leximin(Rational[] money, bool[] frozen)
    {
        frozen = [.. frozen];
        while (Unspent(money).Sign > 0)
        {
            int[] poorest = Poorest(money, byWorth, frozen);
            if (poorest.Length == 0)
            {
                return null;
            }

            if (Raise(money, byWorth, poorest, frozen, null) is { } raised)
            {
                money = raised;
                continue;
            }

            int[] stuck = Array.FindAll(poorest, agent => Raise(money, byWorth, [agent], frozen, null) is null);
            if (stuck.Length == 0)
            {
                return BestOfFreezingOne(money, frozen, poorest);
            }

            Array.ForEach(stuck, agent => frozen[agent] = true);
        }

        return money;
    }

    /// <summary>For agents of whom each can be raised, but not all together.</summary>
    private Rational[]? BestOfFreezingOne(Rational[] money, bool[] frozen, int[] poorest)
    {
        Rational[] Levels(Rational[] shared) => [.. agents.Select(agent => byWorth.Rung(shared, agent) ?? 0).Order()];
        Rational[]? best = null;
        foreach (int agent in poorest.TakeWhile(_ => best is null || choices++ < MostChoicesCompared))
        {
            frozen[agent] = true;
            if (Leximin(money, frozen) is { } shared && (best is null || Levels(shared).AsSpan().SequenceCompareTo(Levels(best)) > 0))
            {
                best = shared;
            }

            frozen[agent] = false;
        }

        return best;
    }

    private int[] Poorest(Rational[] money, Ladder ladder, bool[] frozen)
    {
        Rational?[] rungs = Array.ConvertAll(agents, agent => frozen[agent] ? null : ladder.Rung(money, agent));
        Rational? lowest = rungs.Min();
        return lowest is null ? [] : Array.FindAll(agents, agent => rungs[agent] == lowest);
    }

    /// <summary>
    /// Moves the climbers up their ladder, with all who must rise with them, until something changes. Null if they cannot move at all.
    /// </summary>
    private Rational[]? Raise(Rational[] money, Ladder ladder, int[] climbers, bool[] frozen, Rational? most)
    {
        var pace = new Rational[agents.Length];
        Array.ForEach(climbers, agent => pace[agent] = ladder.Rate[agent]);
        if (Close(money, pace) is not var (start, speed) || Unspent(start).Sign <= 0
            || Array.Exists(agents, agent => frozen[agent] && (speed[agent].Sign > 0 || start[agent] != money[agent])))
        {
            return null;
        }

        Rational step = Unspent(start) / agents.Aggregate((Rational)0, (sum, agent) => sum + (speed[agent] * weight[agent]));
        step = Rational.Min(step, most ?? step);
        Rational? rung = ladder.Rung(money, climbers[0]);
        foreach (int agent in agents)
        {
            if (!frozen[agent] && ladder.Rung(start, agent) - rung is { Sign: > 0 } ahead && speed[agent] < ladder.Rate[agent])
            {
                step = Rational.Min(step, ahead / (1 - (speed[agent] / ladder.Rate[agent])));
            }

            foreach (int other in agents.Where(other => speed[other] > speed[agent]))
            {
                step = Rational.Min(step, (start[agent] - start[other] - lead[agent, other]) / (speed[other] - speed[agent]));
            }
        }

        Debug.Assert(step.Sign > 0, "After closing, every pair that is drawing nearer has room left.");
        return Array.ConvertAll(agents, agent => start[agent] + (speed[agent] * step));
    }

    /// <summary>
    /// The least fair state with at least this money, each amount rising from there at least at this speed. It is a longest-path problem
    /// whose arcs lengthen as agents leave their limits. Null if a cycle of envy would raise it without end.
    /// </summary>
    private (Rational[] Money, Rational[] Speed)? Close(Rational[] startMoney, Rational[] startSpeed)
    {
        Rational[] money = [.. startMoney];
        Rational[] speed = [.. startSpeed];
        bool IsAtLimit(int agent) => speed[agent].Sign == 0 && money[agent] == limit[agent];
        int atLimit = agents.Count(IsAtLimit);
        bool[] changed = Array.ConvertAll(agents, _ => true);
        for (int passesLeft = agents.Length + 1; changed.Contains(true); passesLeft--)
        {
            if (passesLeft == 0)
            {
                return null;
            }

            foreach (int other in agents.Where(other => changed[other]))
            {
                changed[other] = false;
                Rational[,] leads = IsAtLimit(other) ? leadAtLimit : lead;
                foreach (int agent in agents)
                {
                    Rational needed = money[other] + leads[agent, other];
                    if (needed > money[agent] || (needed == money[agent] && speed[other] > speed[agent]))
                    {
                        money[agent] = needed;
                        speed[agent] = speed[other];
                        changed[agent] = true;
                    }
                }
            }

            if (agents.Count(IsAtLimit) is int left && left < atLimit)
            {
                atLimit = left;
                passesLeft = agents.Length + 2;
            }
        }

        return (money, speed);
    }

    private Rational Unspent(Rational[] money) => agents.Aggregate(terms.Cash, (rest, agent) => rest - (money[agent] * weight[agent]));

    /// <summary>A way to rank the agents by their money. One with no origin is not ranked.</summary>
    private sealed record Ladder(Rational?[] Origin, Rational[] Rate)
    {
        public Rational? Rung(Rational[] money, int agent) => (money[agent] - Origin[agent]) / Rate[agent];
    }
}
