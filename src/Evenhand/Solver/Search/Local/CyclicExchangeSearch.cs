using System.Diagnostics;
using Evenhand.Common;
using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Presolve;
using Evenhand.Solver.Search.Goals;
using static Evenhand.Solver.Control.Tuning.Exchanges;

namespace Evenhand.Solver.Search.Local;

/// <summary>
/// A very large neighbourhood search for many agents, among whom a useful exchange is a long chain that single swaps seldom find. In
/// each round everyone swaps at most one copy, and <see cref="EnvyLevels"/> makes the best way to do so a transportation problem.
/// Envy has a price for each agent, which follows her envy as a multiplier does. Rounds run in cycles of growing length: first with
/// fading noise at those prices, and then with all prices doubling until nobody is envious.
/// </summary>
internal sealed class CyclicExchangeSearch
{
    private const int Nothing = ExchangeNetwork.Nothing;

    private readonly SparseModel model;
    private readonly double[] rate;
    private readonly MutableSolution current;
    private readonly EnvyLevels envy;
    private readonly ExchangeNetwork network;
    private readonly double typical;
    private readonly double priceOfAChange;
    private readonly bool keepsLoads;
    private readonly double[] typePrices;
    private readonly double[] multipliers;
    private readonly double[] envyPrices;
    private readonly double[] levels;
    private readonly int[] offers;
    private readonly int[] taken;
    private readonly List<(int Type, double Gain)> options = [];
    private readonly PriorityQueue<(int Type, double Gain), double> promising = new();
    private SplitMix64 random;
    private double strictness = 1;
    private long ownWork;
    private int softRounds = FirstSoftRounds;
    private int round;
    private int fairRounds;

    /// <summary>Starts from any solution within the constraints, with the prices of the flow without penalties.</summary>
    public CyclicExchangeSearch(SparseModel model, double[] rate, Solution start, FlowDuals? duals, ulong seed)
    {
        this.model = model;
        this.rate = rate;
        random = new(seed);
        current = new(model, start);
        envy = new(current);
        int[] agents = Arithmetic.Indexes(model.Agents);
        typical = TypicalValue(start);
        network = new(current, typical * StepOfAGain);
        double cheapest = duals?.OfType.Min() ?? 0;
        typePrices = duals is null ? new double[model.Types] : Array.ConvertAll(duals.OfType, price => price - cheapest);
        keepsLoads = Array.Exists(model.Penalties, penalty => !penalty.CountsChanges);
        priceOfAChange = Array.Exists(model.Penalties, penalty => penalty.CountsChanges) ? typical * PriceOfAChange : 0;
        multipliers = Array.ConvertAll(agents, _ => FirstMultiplier);
        envyPrices = new double[model.Agents];
        levels = new double[model.Agents];
        offers = new int[model.Agents];
        taken = new int[model.Agents];
    }

    /// <summary>
    /// Whether it allows no envy at all, from a fair start. Where rounds are so costly that few fit in, a cycle would never end, and this
    /// gains something in each. The flow's prices say little about a fair solution then, so it learns its own.
    /// </summary>
    public bool StaysFair { get; init; }

    private long Work => ownWork + envy.Work + network.Work;

    /// <summary>Everyone moves at once, so no row that must be kept may count more than one agent.</summary>
    public static bool Fits(SparseModel model) => model is { HasLargeCounts: false, Types: > 0 } && !Array.Exists(
        model.Rows.Families, family =>
            family is { Wish: < 0, Each: not LimitScope.EachAgent } and not { Each: LimitScope.Together, Agents.MemberCount: 1 });

    public void Run(Incumbent incumbent, long budget, Deadline deadline)
    {
        for (long end = Work + budget; Work < end && !incumbent.IsUnbeatable && envy.Survey(deadline);)
        {
            bool isFair = Reprice();
            if (isFair)
            {
                incumbent.Offer(current.ToSolution());
            }

            if (!Exchange(Advance(isFair), deadline))
            {
                return;
            }
        }
    }

    /// <summary>The mean size of a stated value, or of one that is held if that is less, as it is with chores.</summary>
    private double TypicalValue(Solution start)
    {
        int[] agents = Arithmetic.Indexes(model.Agents);
        double stated = agents.Average(agent => rate[agent] * model.Incidence.Magnitude[agent] / Math.Max(1, model.TypesOf[agent].Length));
        double held = agents.Sum(agent => rate[agent] * Math.Abs(start.Utility[agent])) / Math.Max(1, start.Copies);
        return held > 0 ? Math.Min(held, stated) : stated > 0 ? stated : 1;
    }

    /// <summary>Lets each multiplier follow its agent's envy, and says whether nobody has any.</summary>
    private bool Reprice()
    {
        bool isFair = true;
        for (int agent = 0; agent < model.Agents; agent++)
        {
            bool isEnvious = envy.Need[agent] > current.Utility[agent];
            double factor = !isEnvious ? FallOfAMultiplier : round < softRounds ? RiseOfAMultiplier : StrictRiseOfAMultiplier;
            multipliers[agent] = Math.Clamp(multipliers[agent] * factor, LeastMultiplier, MostMultiplier);
            isFair &= !isEnvious;
        }

        return isFair;
    }

    /// <summary>Moves on in the cycle, and returns the noise for the next round.</summary>
    private double Advance(bool isFair)
    {
        if (StaysFair)
        {
            strictness = MostMultiplier;
            return typical * Cold;
        }

        fairRounds += isFair && round >= softRounds ? 1 : 0;
        if (++round > softRounds + MostStrictRounds + (softRounds / 4) || fairRounds > 1 + (softRounds / 8))
        {
            softRounds = Math.Max(softRounds + 4, (int)(softRounds * GrowthOfACycle));
            round = fairRounds = 0;
        }

        strictness = round < softRounds ? 1 : Math.Min(MostStrictness, strictness * RiseOfStrictness);
        return typical * (round < softRounds ? Hot * Math.Pow(Cold / Hot, (double)round / softRounds) : Cold / 4);
    }

    private bool Exchange(double noise, Deadline deadline)
    {
        for (int agent = 0; agent < model.Agents; agent++)
        {
            double need = Math.Max(envy.Need[agent], -2.0 * model.Incidence.Magnitude[agent]);
            bool mustRise = need > current.Utility[agent] && random.Fraction() < ChanceOfRising;

            // A third of the time she may use all her slack, and a third of the time the others may.
            double share = mustRise ? 0 : Math.Clamp((3 * random.Fraction()) - 1, 0, 1);
            levels[agent] = need + (share * (current.Utility[agent] - need));
            envyPrices[agent] = Math.Max(rate[agent], Tolerances.Unchanged) * multipliers[agent] * strictness;
            offers[agent] = ChooseOffer(agent);
        }

        envy.Set(levels, envyPrices);
        network.Begin(offers);
        for (int agent = 0; agent < model.Agents; agent++)
        {
            if (agent % AgentsBetweenLooksAtTheClock == 0 && deadline.HasPassed)
            {
                return false;
            }

            ListOptions(agent, noise);
            network.AddAgent(agent, options);
        }

        if (!network.Solve(taken, deadline))
        {
            return false;
        }

        if (StaysFair)
        {
            network.LearnPrices(typePrices);
        }

        for (int agent = 0; agent < model.Agents; agent++)
        {
            Move(agent, offers[agent] == taken[agent] ? Nothing : offers[agent], -1);
            Move(agent, offers[agent] == taken[agent] ? Nothing : taken[agent], 1);
        }

        Debug.Assert(
            model.Demand is not null || FeasibilityChecker.KeepsConstraints(model with { Penalties = [] }, current.ToSolution()),
            "Only a budget, or the minimum of an optional item, can be broken by a round.");

        return true;
    }

    private void Move(int agent, int type, int change)
    {
        if (type != Nothing)
        {
            current.Add(agent, type, change);
        }
    }

    /// <summary>The poorer bargain of two that are drawn, or room for one more.</summary>
    private int ChooseOffer(int agent)
    {
        ReadOnlySpan<Holding> bundle = current.Bundle(agent);
        if (bundle.IsEmpty || (MayGrow(agent) && random.Fraction() < ChanceOfOfferingNothing))
        {
            return Nothing;
        }

        double Bargain(int type) => (rate[agent] * model.Values[agent][type]) + Kept(agent, type) - typePrices[type];
        (int one, int other) = (bundle[random.Below(bundle.Length)].Type, bundle[random.Below(bundle.Length)].Type);
        int offer = Bargain(one) <= Bargain(other) ? one : other;
        return model.Pinned(agent, offer) == 0 ? offer : Nothing;
    }

    private void ListOptions(int agent, double noise)
    {
        int offer = offers[agent];
        SparseRow values = model.Values[agent];
        long kept = current.Utility[agent] - (offer == Nothing ? 0 : values[offer]);

        // What she may set aside of her own changes with the chore that she gives up, and with the one that she takes.
        double withoutRelief = levels[agent] + envy.OwnRelief(agent);
        long reliefKept = envy.OwnReliefWithout(agent, offer);
        double Gain(long value, double toReach) => (rate[agent] * value) - (envyPrices[agent] * Math.Max(0, toReach - kept - value));
        double Swapping(long value) => Gain(value, withoutRelief - envy.OwnReliefWith(reliefKept, value));
        options.Clear();
        options.Add((offer, 0));
        if (offer == Nothing && !MayGrow(agent))
        {
            return;
        }

        envy.LookAt(agent, offer);
        double staying = offer == Nothing ? Gain(0, levels[agent]) : Gain(values[offer], levels[agent]) + Kept(agent, offer)
            - envy.CostOfAdding(offer);
        if (offer != Nothing && current.Load[agent] > model.MinLoad[agent] && !keepsLoads && current.RowsAllow(agent, Nothing, offer))
        {
            options.Add((Nothing, Swapping(0) - staying + Noise(noise)));
        }

        double toBeat = staying - (offer == Nothing ? 0 : typePrices[offer]) - (typical * Reach);
        foreach ((int type, long value) in values)
        {
            double gain = Swapping(value) + Kept(agent, type);
            double bargain = gain - typePrices[type];
            bool isAmongTheBest = promising.Count < OptionsOfAnAgent
                || (promising.TryPeek(out _, out double least) && bargain + noise > least);
            if (bargain > toBeat && isAmongTheBest && value != 0 && IsOnOffer(agent, type))
            {
                promising.Enqueue((type, gain), bargain + Noise(Math.Max(noise, typical * Variety)));
                _ = promising.Count > OptionsOfAnAgent ? promising.Dequeue() : default;
            }
        }

        // Where copies must be held, a chain can only end with someone who takes what nobody wants.
        bool mustHold = model.Required > 0 || model.MinLoad[agent] > 0;
        for (int tries = mustHold ? CheapTries : 0; tries > 0; tries--)
        {
            if (DrawCheapType() is not Nothing and int type && IsOnOffer(agent, type))
            {
                promising.Enqueue((type, Swapping(values[type]) + Kept(agent, type)), 0);
            }
        }

        while (promising.TryDequeue(out (int Type, double Gain) option, out _))
        {
            options.Add((option.Type, option.Gain - envy.CostOfAdding(option.Type) - staying + Noise(noise)));
        }

        ownWork += 1000 + (8 * values.Stored.Length);
    }

    /// <summary>The cheapest of a few copies from the pool.</summary>
    private int DrawCheapType()
    {
        int cheapest = Nothing;
        for (int draw = 0; draw < DrawsForACheapType && network.Pool.Count > 0; draw++)
        {
            int type = network.Pool[random.Below(network.Pool.Count)];
            cheapest = cheapest == Nothing || typePrices[type] < typePrices[cheapest] ? type : cheapest;
        }

        return cheapest;
    }

    private bool IsOnOffer(int agent, int type) => type != offers[agent] && network.Has(type)
        && current.Room(agent, type) > 0 && current.RowsAllow(agent, type, offers[agent]);

    private bool MayGrow(int agent) => current.Load[agent] < model.MaxLoad[agent] && !keepsLoads;

    private double Kept(int agent, int type) => priceOfAChange > 0 && model.HeldBefore(agent, type) ? priceOfAChange : 0;

    private double Noise(double size) => size * (CopyAssignment.Tolerance(random.Next()) - 0.5);
}
